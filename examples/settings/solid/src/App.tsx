import { Route, Router, type RouteSectionProps } from '@solidjs/router'
import { Theme, Toaster } from 'demo-ui/solid'
import { lazy, Suspense } from 'solid-js'
import { Settings } from './Settings'

const Help = lazy(() => import('./Help'))

const Layout = (props: RouteSectionProps) => (
  <Theme>
    <main class="ui-page">
      <Toaster>
        <Suspense>{props.children}</Suspense>
      </Toaster>
    </main>
  </Theme>
)

export const App = (props: { url?: string }) => (
  <Router url={props.url} root={Layout}>
    <Route path="/" component={Settings} />
    <Route path="/help" component={Help} />
  </Router>
)
