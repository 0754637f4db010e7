export type { JSX } from './jsx/namespace'
export { Fragment } from './tree/create'
export { jsx, jsx as jsxs } from './tree/jsx'
