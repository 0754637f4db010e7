import {
  Button,
  Checkbox,
  Menu,
  Select,
  space,
  Tabs,
  TextField,
  Theme,
  Toaster,
  useTheme,
  useToast,
} from 'demo-ui/vdtree'
import { useState, withState, type Child } from 'vdtree'
import { languages, store, type Profile } from '../../data'
import { Projects } from './Projects'

interface Props {
  saved: Profile
  heading?: Child
}

const Person = (props: { class: string }) => (
  <svg {...props} viewBox="0 0 16 16" fill="currentColor" aria-hidden="true">
    <path d="M8 1a3 3 0 0 1 0 7 3 3 0 0 1 0-7M2 15a6 5 0 0 1 12 0" />
  </svg>
)

function Header({ children }: { children?: Child }) {
  const theme = useTheme()
  const toast = useToast()
  return (
    <header class="ui-row" style={{ marginBottom: `${space.medium}px` }}>
      {children}
      <Button as="a" href="/help/">
        Help
      </Button>
      <Menu.Root>
        <Menu.Trigger>
          <Button icon={Person}>Account</Button>
        </Menu.Trigger>
        <Menu.List label="Account">
          <Menu.Item onSelect={theme.toggle}>
            {theme.mode === 'dark' ? 'Light' : 'Dark'} theme
          </Menu.Item>
          <Menu.Item onSelect={() => toast.show('Signed out')}>Sign out</Menu.Item>
        </Menu.List>
      </Menu.Root>
    </header>
  )
}

const ProfileForm = withState(
  (props: Props) => props.saved,
  (profile) => {
    const toast = useToast()
    const [error, setError] = useState<string>()
    function save(event: SubmitEvent): void {
      event.preventDefault()
      setError(profile.get().name ? undefined : 'Enter a name.')
      if (profile.get().name) toast.show(store(profile.get()))
    }
    return (
      <form class="ui-stack" onsubmit={save}>
        <TextField
          label="Name"
          hint="Others see this."
          error={error}
          value={profile.bind((all) => all.name)}
        />
        <Select label="Language" options={languages} value={profile.bind((all) => all.language)} />
        <Checkbox checked={profile.bind((all) => all.digest)}>Send me a weekly digest</Checkbox>
        <div class="ui-row">
          <Button type="submit" tone="primary">
            Save
          </Button>
        </div>
      </form>
    )
  },
)

export const Settings = withState('profile', (tab, { saved, heading }: Props) => (
  <Theme>
    <main class="ui-page">
      <Toaster>
        <Header>{heading}</Header>
        <Tabs value={tab}>
          <Tabs.List label="Sections">
            <Tabs.Tab value="profile">Profile</Tabs.Tab>
            <Tabs.Tab value="projects">Projects</Tabs.Tab>
          </Tabs.List>
          <Tabs.Panel value="profile">
            <ProfileForm saved={saved} />
          </Tabs.Panel>
          <Tabs.Panel value="projects">
            <Projects />
          </Tabs.Panel>
        </Tabs>
      </Toaster>
    </main>
  </Theme>
))
