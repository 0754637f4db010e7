export { jsxDEV } from 'vdtree/jsx-dev-runtime'
export { Fragment, type JSX } from './jsx-runtime'
