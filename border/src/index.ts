export { Border, type Conventions } from './border'
export type { Description, ModelDescription } from './description'
export { Handle } from './handle'
export { HookInstance, membersOf } from './hook'
export { FIELD, HABIT, LENT, RESET, SPREAD } from './keys'
export { learning, LEARNER, type Learner } from './learning'
export { LentRef, useLoan } from './loan'
export type { Link } from './model'
export {
  callbackOf,
  camelCase,
  canonical,
  dashed,
  defaultOf,
  EMPTY,
  eventOf,
  isTagName,
} from './names'
export { setRef } from '../../packages/core/src/element/ref'
export { toHostProps } from './outward'
export { mapAt } from './paths'
export { parseStyle, styleKey, textOf } from './style'
export { typeCache } from './type-cache'
