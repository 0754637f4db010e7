import { screen } from '@testing-library/dom'
import { userEvent } from '@testing-library/user-event'
import { createState } from 'vdtree'
import { eachHost } from 'vdtree-workbench/testing'
import { expect, test } from 'vitest'
import { Stepper } from '.'

eachHost(({ render }) => {
  test('it counts in steps', async () => {
    const count = createState(10)
    await render(<Stepper label="Guests" value={count} step={5} />)
    await userEvent.click(screen.getByRole('button', { name: 'More' }))
    expect(screen.getByRole('status').textContent).toBe('15')
    expect(count.get()).toBe(15)
  })
})
