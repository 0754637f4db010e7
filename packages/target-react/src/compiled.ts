// What a library that is compiled for React imports. No other library gets it, so it may change.

// What JSX is compiled to.
export { anyTag } from './components/foreign'
export { plain } from './components/plain'
export { withinSvg } from './components/space'
export { component } from './components/view'
export { element, fragment } from './elements/content'
export { create, withSpread } from './elements/create'
export { withHandler } from './elements/events'
export { field, knownField } from './elements/field'
export { withRef } from './elements/hand'
export { reactKey as key } from './elements/keys'
export { withListeners } from './elements/listeners'
export { eventful, textual } from './elements/peculiar'
export { spread } from './elements/props'
export { withStyle } from './elements/style'
export { asClass, asEnumerated, asText, asUrl, withSource } from './elements/values'
export { componentNode as node } from 'vdtree-renderer'

// What makes an export.
export { controlled, translated } from './components/border'
export { toHook, useInstance } from './components/compiled'
export { standIn } from './components/foreign'
export { toMemoRoot } from './components/memo'
export { callPlain } from './components/call'
export { toRoot } from './components/root'

// The parts that an export brings if it can reach them.
export {
  installBinding as models,
  installBindingWith as modelsWith,
  installPreparing as rest,
} from 'vdtree-border'
export { installForeign as lending } from './components/foreign'
export { installHabits as handlers } from './components/habits'
export { installInterpreter as general } from './interpreter'
export { installBoundaries as boundaries, installCatching as catching } from './components/compiled'
