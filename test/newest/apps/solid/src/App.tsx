import { createRouter } from '@solidjs/router'
import { Theme, Toaster } from 'demo-ui/solid'
import { Help } from './Help'
import { Settings } from './Settings'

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
