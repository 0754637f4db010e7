import { Button, Stepper } from '.'

export const Buttons = () => (
  <>
    <Button tone="primary">Save</Button> <Button>Cancel</Button>
  </>
)

export const Guests = () => <Stepper label="Guests" defaultValue={2} />
