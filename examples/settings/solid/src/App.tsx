import { A, Route, Router, type RouteSectionProps } from '@solidjs/router'
import { Button, Theme, Toaster, Tone } from 'demo-ui/solid'
import { Settings } from './Settings'

const Layout = (props: RouteSectionProps) => (
  <Theme>
    <main class="ui-page">
      <Toaster>{props.children}</Toaster>
    </main>
  </Theme>
)

const Help = () => (
  <div class="ui-row">
    <h1>Help</h1>
    <Button as={A} href="/" end inactiveClass="" tone={Tone.Primary}>
      Back
    </Button>
  </div>
)

export const App = (props: { url?: string }) => (
  <Router url={props.url} root={Layout}>
    <Route path="/" component={Settings} />
    <Route path="/help" component={Help} />
  </Router>
)
