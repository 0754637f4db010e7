import { space, Tabs } from 'demo-ui/react'
import { profile } from '../../data'
import { Header } from './Header'
import { ProfileForm } from './ProfileForm'
import { Projects } from './Projects'

// A server component.
export default function Page() {
  return (
    <>
      <header className="ui-row" style={{ marginBottom: space.medium }}>
        <Header />
      </header>
      <Tabs defaultValue="profile">
        <Tabs.List label="Sections">
          <Tabs.Tab value="profile">Profile</Tabs.Tab>
          <Tabs.Tab value="projects">Projects</Tabs.Tab>
        </Tabs.List>
        <Tabs.Panel value="profile">
          <ProfileForm profile={profile} />
        </Tabs.Panel>
        <Tabs.Panel value="projects">
          <Projects />
        </Tabs.Panel>
      </Tabs>
    </>
  )
}
