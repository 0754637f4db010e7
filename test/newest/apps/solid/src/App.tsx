import { createRouter } from '@solidjs/router'
import { Button, Theme, Toaster, Tone } from 'demo-ui/solid'
import { Settings } from './Settings'

const Help = () => (
  <div class="ui-row">
    <h1>Help</h1>
    <Button as="a" href="/" tone={Tone.Primary}>
      Back
    </Button>
  </div>
)

const Router = createRouter({
  routes: [
    { path: '/', component: Settings },
    { path: '/help', component: Help },
  ],
})

export const App = (props: { url?: string }) => (
  <Router url={props.url}>
    {(page) => (
      <Theme>
        <main class="ui-page">
          <Toaster>{page.children}</Toaster>
        </main>
      </Theme>
    )}
  </Router>
)
