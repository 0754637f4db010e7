<script setup lang="ts">
import { NuxtLink, Person } from '#components'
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
} from 'demo-ui/vue'
import { languages, profile as saved } from '../../data'

const { mode, toggle } = useTheme()
const toast = useToast()
const tab = ref('profile')
const profile = reactive({ ...saved })
const error = ref<string>()

async function save(): Promise<void> {
  error.value = profile.name ? undefined : 'Enter a name.'
  if (!error.value) toast.show(await $fetch('/api/profile', { method: 'POST', body: profile }))
}
</script>

<template>
  <div>
    <header class="ui-row" :style="{ marginBottom: `${space.medium}px` }">
      <h1>Settings</h1>
      <Button :as="NuxtLink" href="/help">Help</Button>
      <Menu.Root>
        <Menu.Trigger><Button :icon="Person">Account</Button></Menu.Trigger>
        <Menu.List label="Account">
          <Menu.Item @select="toggle">{{ mode === 'dark' ? 'Light' : 'Dark' }} theme</Menu.Item>
          <Menu.Item @select="toast.show('Signed out')">Sign out</Menu.Item>
        </Menu.List>
      </Menu.Root>
    </header>
    <Tabs v-model="tab">
      <Tabs.List label="Sections">
        <Tabs.Tab value="profile">Profile</Tabs.Tab>
        <Tabs.Tab value="projects">Projects</Tabs.Tab>
      </Tabs.List>
      <Tabs.Panel value="profile">
        <form class="ui-stack" @submit.prevent="save">
          <TextField v-model.trim="profile.name" label="Name" hint="Others see this." :error />
          <Select v-model="profile.language" label="Language" :options="languages" />
          <Checkbox v-model="profile.digest">Send me a weekly digest</Checkbox>
          <div class="ui-row"><Button type="submit" tone="primary">Save</Button></div>
        </form>
      </Tabs.Panel>
      <Tabs.Panel value="projects"><Projects /></Tabs.Panel>
    </Tabs>
  </div>
</template>
