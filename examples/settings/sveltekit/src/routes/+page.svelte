<script lang="ts">
  import { enhance } from '$app/forms'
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
  } from 'demo-ui/svelte'
  import { languages } from '../../../data'
  import Person from './Person.svelte'
  import Projects from './Projects.svelte'

  const { data, form } = $props()
  const theme = useTheme()
  const toast = useToast()
  let tab = $state('profile')
  // svelte-ignore state_referenced_locally
  const profile = $state(data.profile)
</script>

<header class="ui-row" style:margin-bottom="{space.medium}px">
  <h1>Settings</h1>
  <Button as="a" href="/help">Help</Button>
  <Menu.Root>
    <Menu.Trigger><Button icon={Person}>Account</Button></Menu.Trigger>
    <Menu.List label="Account">
      <Menu.Item onselect={theme.toggle}>
        {theme.mode === 'dark' ? 'Light' : 'Dark'} theme
      </Menu.Item>
      <Menu.Item onselect={() => toast.show('Signed out')}>Sign out</Menu.Item>
    </Menu.List>
  </Menu.Root>
</header>
<Tabs bind:value={tab}>
  <Tabs.List label="Sections">
    <Tabs.Tab value="profile">Profile</Tabs.Tab>
    <Tabs.Tab value="projects">Projects</Tabs.Tab>
  </Tabs.List>
  <Tabs.Panel value="profile">
    <form
      class="ui-stack"
      method="post"
      use:enhance={() =>
        async ({ result, update }) => {
          await update({ reset: false })
          if (result.type === 'success') toast.show(`${result.data?.message}`)
        }}
    >
      <TextField
        name="name"
        label="Name"
        hint="Others see this."
        error={form?.error}
        bind:value={profile.name}
      />
      <Select name="language" label="Language" options={languages} bind:value={profile.language} />
      <Checkbox name="digest" value="weekly" bind:checked={profile.digest}>
        Send me a weekly digest
      </Checkbox>
      <div class="ui-row"><Button type="submit" tone="primary">Save</Button></div>
    </form>
  </Tabs.Panel>
  <Tabs.Panel value="projects"><Projects /></Tabs.Panel>
</Tabs>
