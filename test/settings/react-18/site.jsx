import { cloneElement, StrictMode } from 'react'
import Help from './app/help/page'
import Layout from './app/layout'
import Page from './app/page'

const head = (
  <head>
    <title>Settings</title>
    <link rel="icon" href="data:," />
    <link rel="stylesheet" href="/client.css" />
    <script type="module" src="/client.js" />
  </head>
)

export function siteAt(path) {
  const html = Layout({ children: path === '/help' ? <Help /> : <Page /> })
  return <StrictMode>{cloneElement(html, {}, head, html.props.children)}</StrictMode>
}
