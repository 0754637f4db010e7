import { screen, waitFor } from '@testing-library/dom'
import { userEvent } from '@testing-library/user-event'
import { eachHost } from 'vdtree-workbench/testing'
import { expect, test, vi } from 'vitest'
import { Button } from '.'
import { Profile } from './index.examples'

eachHost(({ render }) => {
  test('a dialog takes the focus, edits the page, and closes', async () => {
    await render(<Profile />)
    await userEvent.click(screen.getByRole('button', { name: 'Edit Ada' }))
    const field = await screen.findByRole('textbox', { name: 'Name' })
    await waitFor(() => expect(document.activeElement).toBe(field))
    await userEvent.keyboard('{End}m{Escape}')
    await screen.findByRole('button', { name: 'Edit Adam' })
    expect(screen.queryByRole('dialog')).toBe(null)
  })
})

// In a second block, Angular comes after the custom elements have been defined.
eachHost(({ render }) => {
  test('a button takes the props of its element', async () => {
    const click = vi.fn()
    await render(
      <Button type="button" onClick={click}>
        Save
      </Button>,
    )
    await userEvent.click(screen.getByRole('button', { name: 'Save' }))
    expect(click).toHaveBeenCalledOnce()
  })
})
