import { renderToDom } from 'vdtree-dom'
import { App } from './App'

renderToDom(<App />, document.getElementById('app'))
