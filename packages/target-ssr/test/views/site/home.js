import { html } from 'vdtree/html'
import { Layout } from './layout.js'

export default ({ user, site }) => html`<${Layout} title=${site}>Hi ${user}<//>`
