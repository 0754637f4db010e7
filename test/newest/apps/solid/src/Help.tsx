import { Button, Tone } from 'demo-ui/solid'

export const Help = () => (
  <div class="ui-row">
    <h1>Help</h1>
    <Button as="a" href="/" tone={Tone.Primary}>
      Back
    </Button>
  </div>
)
