import { A } from '@solidjs/router'
import { Button, Tone } from 'demo-ui/solid'

export default function Help() {
  return (
    <>
      <h1>Help</h1>
      <Button as={A} href="/" end inactiveClass="" tone={Tone.Primary}>
        Back
      </Button>
    </>
  )
}
