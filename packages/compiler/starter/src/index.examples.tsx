import { withState } from 'vdtree'
import { Button, Stepper } from '.'

export const Buttons = () => (
  <>
    <Button tone="primary">Save</Button> <Button>Cancel</Button>
  </>
)

export const Guests = withState(2, (count) => <Stepper label="Guests" value={count} />)
