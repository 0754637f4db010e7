import { screen } from '@testing-library/dom'
import { userEvent } from '@testing-library/user-event'
import { createState } from 'vdtree'
import { eachHost } from 'vdtree-workbench/testing'
import { expect, test, vi } from 'vitest'
import {
  Button,
  Checkbox,
  Menu,
  Select,
  Table,
  Tabs,
  TextField,
  Theme,
  Toaster,
  useTheme,
  useToast,
} from '.'
import { Avatar, AvatarGroup, Combobox, Tooltip } from './extras'

const texts = (role) => screen.queryAllByRole(role).map((element) => element.textContent)

eachHost(({ render }) => {
  test('fields follow their bindings, and an error describes its field', async () => {
    const [name, plan, isOn] = [createState(''), createState('free'), createState(false)]
    const options = ['free', 'team'].map((value) => ({ value, label: value }))
    const form = (error) => [
      <TextField label="Name" value={name} error={error} />,
      <Select label="Plan" options={options} value={plan} />,
      <Checkbox checked={isOn}>Notify</Checkbox>,
    ]
    const { rerender } = await render(form())
    await userEvent.type(screen.getByLabelText('Name'), 'Ada')
    await userEvent.selectOptions(screen.getByLabelText('Plan'), 'team')
    await userEvent.click(screen.getByLabelText('Notify'))
    expect([name.get(), plan.get(), isOn.get()]).toEqual(['Ada', 'team', true])
    await rerender(form('Taken'))
    expect(screen.getByRole('textbox', { description: 'Taken' }).value).toBe('Ada')
  })

  test('the arrow keys go round the tabs', async () => {
    await render(
      <Tabs value={createState('a')}>
        <Tabs.List label="Letters">
          <Tabs.Tab value="a">A</Tabs.Tab>
          <Tabs.Tab value="b">B</Tabs.Tab>
        </Tabs.List>
        <Tabs.Panel value="a">First</Tabs.Panel>
        <Tabs.Panel value="b">Second</Tabs.Panel>
      </Tabs>,
    )
    await userEvent.keyboard('{Tab}{ArrowLeft}')
    expect(texts('tabpanel')).toEqual(['Second'])
    await userEvent.keyboard('{ArrowRight}')
    expect(texts('tabpanel')).toEqual(['First'])
  })

  test('a menu takes the focus, and gives it back after a choice', async () => {
    const onSelect = vi.fn()
    await render(
      <Menu.Root>
        <Menu.Trigger>
          <Button>Account</Button>
        </Menu.Trigger>
        <Menu.List label="Account">
          <Menu.Item>Profile</Menu.Item>
          <Menu.Item onSelect={onSelect}>Sign out</Menu.Item>
        </Menu.List>
      </Menu.Root>,
    )
    await userEvent.click(screen.getByRole('button'))
    await userEvent.keyboard('{ArrowDown}{Enter}')
    expect([onSelect.mock.calls.length, texts('menuitem')]).toEqual([1, []])
    expect(document.activeElement).toBe(screen.getByRole('button', { expanded: false }))
  })

  test('a column sorts the table both ways', async () => {
    const rows = [10, 9, 11].map((id) => ({ id }))
    await render(<Table caption="Ids" rows={rows} columns={[{ key: 'id', header: 'Id' }]} />)
    await userEvent.click(screen.getByRole('button'))
    expect(texts('cell')).toEqual(['9', '10', '11'])
    await userEvent.click(screen.getByRole('button'))
    expect(texts('cell')).toEqual(['11', '10', '9'])
  })

  test('the hooks reach the theme and the toaster', async () => {
    function Switch() {
      const [{ mode, toggle }, toasts] = [useTheme(), useToast()]
      return <Button onclick={() => (toggle(), toasts.show('Changed'))}>{mode}</Button>
    }
    await render(
      <Theme>
        <Toaster>
          <Switch />
        </Toaster>
      </Theme>,
    )
    await userEvent.click(screen.getByRole('button'))
    expect([texts('button'), texts('status')]).toEqual([['dark'], ['Changed']])
  })

  test('a group shows its first avatars, and counts the others', async () => {
    const group = (names) => (
      <AvatarGroup max={2}>
        {names.map((name) => (
          <Avatar key={name} name={name} />
        ))}
      </AvatarGroup>
    )
    const { container, rerender } = await render(group(['Ada', 'Bo', 'Cy']))
    expect([texts('img'), container.textContent.slice(-2)]).toEqual([['A', 'B'], '+1'])
    await rerender(group(['Di', 'Cy', 'Bo', 'Ada']))
    expect([texts('img'), container.textContent.slice(-2)]).toEqual([['D', 'C'], '+2'])
  })

  test('a tooltip shows while its child has the focus', async () => {
    await render(
      <Tooltip text="Saves it">
        <button type="button">Save</button>
      </Tooltip>,
    )
    await userEvent.tab()
    expect(texts('tooltip')).toEqual(['Saves it'])
    await userEvent.keyboard('{Escape}')
    await expect.poll(() => texts('tooltip')).toEqual([])
  })

  test('a combobox narrows its options, and binds the chosen one', async () => {
    // jsdom has none of these.
    vi.stubGlobal(
      'ResizeObserver',
      class {
        observe() {}
        unobserve() {}
        disconnect() {}
      },
    )
    vi.stubGlobal('CSS', { escape: (text) => text })
    const city = createState('')
    await render(<Combobox label="City" options={['Oslo', 'Bergen', 'Berlin']} value={city} />)
    await userEvent.type(screen.getByRole('combobox'), 'ber')
    await expect.poll(() => texts('option')).toEqual(['Bergen', 'Berlin'])
    await userEvent.click(screen.getByRole('option', { name: 'Berlin' }))
    await expect
      .poll(() => [city.get(), screen.getByRole('combobox').value])
      .toEqual(['Berlin', 'Berlin'])
  })

  test('a tab outside Tabs says where it belongs', async () => {
    await expect(render(<Tabs.Tab value="a" />)).rejects.toThrow('belong inside Tabs')
  })
})
