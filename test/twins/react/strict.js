export { StrictMode as Frame } from 'react'
