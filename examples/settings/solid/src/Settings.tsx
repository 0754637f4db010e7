import {
  Button,
  Checkbox,
  Menu,
  Select,
  space,
  Tabs,
  TextField,
  useTheme,
  useToast,
} from 'demo-ui/solid'
import { createSignal } from 'solid-js'
import { languages, profile, profileIn, store } from '../../data'
import { Projects } from './Projects'

const Person = (props: { class: string }) => (
  <svg {...props} viewBox="0 0 16 16" fill="currentColor" aria-hidden="true">
    <path d="M8 1a3 3 0 0 1 0 7 3 3 0 0 1 0-7M2 15a6 5 0 0 1 12 0" />
  </svg>
)

function ProfileForm() {
  const toast = useToast()
  const [name, setName] = createSignal(profile.name)
  const [language, setLanguage] = createSignal(profile.language)
  const [error, setError] = createSignal<string>()

  function save(event: SubmitEvent & { currentTarget: HTMLFormElement }): void {
    event.preventDefault()
    setError(name() ? undefined : 'Enter a name.')
    if (name())
      toast.show(
        store({
          ...profileIn(new FormData(event.currentTarget)),
          name: name(),
          language: language(),
        }),
      )
  }

  return (
    <form class="ui-stack" onSubmit={save}>
      <TextField
        name="name"
        label="Name"
        hint="Others see this."
        error={error()}
        value={name()}
        onValueChange={setName}
      />
      <Select
        name="language"
        label="Language"
        options={languages}
        value={language()}
        onValueChange={setLanguage}
      />
      <Checkbox name="digest" value="weekly" defaultChecked={profile.digest}>
        Send me a weekly digest
      </Checkbox>
      <div class="ui-row">
        <Button type="submit" tone="primary">
          Save
        </Button>
      </div>
    </form>
  )
}

export function Settings() {
  const theme = useTheme()
  const toast = useToast()
  const [tab, setTab] = createSignal('profile')
  return (
    <>
      <header class="ui-row" style={{ 'margin-bottom': `${space.medium}px` }}>
        <h1>Settings</h1>
        <Button as="a" href="/help">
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
            <Menu.Item onSelect={[toast.show, 'Signed out']}>Sign out</Menu.Item>
          </Menu.List>
        </Menu.Root>
      </header>
      <Tabs value={tab()} onValueChange={setTab}>
        <Tabs.List label="Sections">
          <Tabs.Tab value="profile">Profile</Tabs.Tab>
          <Tabs.Tab value="projects">Projects</Tabs.Tab>
        </Tabs.List>
        <Tabs.Panel value="profile">
          <ProfileForm />
        </Tabs.Panel>
        <Tabs.Panel value="projects">
          <Projects />
        </Tabs.Panel>
      </Tabs>
    </>
  )
}
