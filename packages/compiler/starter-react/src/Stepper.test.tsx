import { screen } from '@testing-library/dom'
import { userEvent } from '@testing-library/user-event'
import { useState } from 'react'
import { eachHost } from 'vdtree-workbench/testing'
import { expect, test } from 'vitest'
import { Stepper } from '.'

function Booking() {
  const [guests, setGuests] = useState(10)
  return (
    <>
      <Stepper label="Guests" value={guests} onValueChange={setGuests} step={5} />
      <p>Booked for {guests}</p>
    </>
  )
}

eachHost(({ render }) => {
  test('it counts in steps', async () => {
    await render(<Booking />)
    await userEvent.click(screen.getByRole('button', { name: 'More' }))
    await screen.findByText('Booked for 15')
    expect(screen.getByRole('status').textContent).toBe('15')
  })
})
