export { Fragment as Frame } from 'react'
