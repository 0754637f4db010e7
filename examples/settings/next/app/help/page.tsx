import { Button, Tone } from 'demo-ui/react'

export default function Help() {
  return (
    <div className="ui-row">
      <h1>Help</h1>
      <Button as="a" href="/" tone={Tone.Primary}>
        Back
      </Button>
    </div>
  )
}
