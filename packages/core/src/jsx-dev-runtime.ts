export type { JSX } from './jsx/namespace'
export { Fragment } from './tree/create'
export { jsx as jsxDEV } from './tree/jsx'
