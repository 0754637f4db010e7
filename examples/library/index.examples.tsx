import { withState, type Child } from 'vdtree'
import { Button, Checkbox, Menu, Table, Tabs, TextField, Theme } from '.'
import { Avatar, AvatarGroup, Combobox, Tooltip } from './extras'

/** A `Theme` is as high as the window. */
const Card = ({ children }: { children?: Child }) => (
  <div style="display: grid; height: 190px; overflow: hidden">
    <Theme>
      <div class="ui-stack" style="padding: 12px">
        {children}
      </div>
    </Theme>
  </div>
)

export const Form = withState('Ada', (name) => (
  <Card>
    <TextField label="Name" value={name} hint={`${name.get().length} letters`} />
    <div class="ui-row">
      <Button tone="primary">Save</Button>
      <Checkbox>Notify me</Checkbox>
    </div>
  </Card>
))

export const Navigation = withState('profile', (tab) => (
  <Card>
    <Tabs value={tab}>
      <Tabs.List label="Settings">
        <Tabs.Tab value="profile">Profile</Tabs.Tab>
        <Tabs.Tab value="team">Team</Tabs.Tab>
      </Tabs.List>
    </Tabs>
    <Menu.Root>
      <Menu.Trigger>
        <Button>Account</Button>
      </Menu.Trigger>
      <Menu.List label="Account">
        <Menu.Item>Sign out</Menu.Item>
      </Menu.List>
    </Menu.Root>
  </Card>
))

export const Extras = withState('', (city) => (
  <Card>
    <div class="ui-row">
      <AvatarGroup max={2}>
        {['Ada', 'Bo', 'Cy', 'Di'].map((name) => (
          <Avatar key={name} name={name} />
        ))}
      </AvatarGroup>
      <Tooltip text="Empties the field">
        <Button onclick={() => city.set('')}>Clear</Button>
      </Tooltip>
    </div>
    <Combobox label="City" options={['Bergen', 'Berlin', 'Oslo']} value={city} />
  </Card>
))

export const Data = () => (
  <Card>
    <Table
      caption="Planets"
      rows={[
        { id: 1, name: 'Mars', moons: 2 },
        { id: 2, name: 'Earth', moons: 1 },
      ]}
      columns={[
        { key: 'name', header: 'Name' },
        { key: 'moons', header: 'Moons' },
      ]}
    />
  </Card>
)
