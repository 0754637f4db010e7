import 'demo-ui/style.css'
import { hydrate } from '@solidjs/web'
import { App } from './App'

hydrate(() => <App />, document.getElementById('app')!)
