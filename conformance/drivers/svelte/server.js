import { render } from 'svelte/server'
import App from './App.svelte'

export const print = (view, idPrefix) => render(App, { props: { view }, idPrefix }).body
