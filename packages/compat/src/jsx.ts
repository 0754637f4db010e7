// `react/jsx-runtime`, `react/jsx-dev-runtime` and `react/compiler-runtime`.
export { Fragment, jsx, jsx as jsxDEV, jsx as jsxs } from './elements'
export { useMemoCache as c } from './hooks'
