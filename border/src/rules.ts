// The rules by which the compiler decides what some JSX means. They are the run time's own.

export { listenerOf } from '../../packages/core/src/html/events'
export { withSourceLast } from '../../packages/core/src/html/image'
export { attributeValue, ruleOf, type PropRule } from '../../packages/core/src/html/props'
export { isPlainTag, tagRuleOf } from '../../packages/core/src/html/tags'
export { needsProperty } from '../../packages/core/src/dom/attributes'
export { hasLastingEvents } from './page/lasting'
export { isPickyAbout, reactPropsFor, reactSpelling } from './react-names'
