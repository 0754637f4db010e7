import 'example-ui/style.css'
import { createElement } from 'react'
import { createRoot } from 'react-dom/client'
import { App } from './App'

createRoot(document.querySelector('main')!).render(createElement(App))
