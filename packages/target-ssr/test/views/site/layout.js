import { html } from 'vdtree/html'

export const Layout = ({ title }, children) => html`<main title=${title}>${children}</main>`
