export { installBinding } from './bind'
export { Border, joinTwins, type Conventions } from './border'
export { componentNode } from './component-node'
export { failWithout } from './optional'
export { installPreparing } from './prepare'
export {
  isTemplate,
  namespaceAt,
  textIn,
  valueIn,
  writeAttribute,
  writeAttributes,
} from './template/attributes'
export type { Attribute, Template, TemplateNode, Values, Writer } from './template/types'
export { classText } from '../../packages/core/src/html/class'
export { listenerFor } from '../../packages/core/src/html/events'
export { isPickyAbout, reactPropsFor, reactSpelling } from './react-names'
export type { Description } from './description'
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
export { setRef } from '../../packages/core/src/dom/ref'
export { toHostProps } from './outward'
export { mapAt } from './paths'
export { parseStyle, styleKey, textOf } from './style'
export { typeCache } from './type-cache'
export {
  editableContent,
  givenContent,
  isEditable,
  showEditable,
  type EditableContent,
} from './page/editable'
export { isTheirs, replayEvents } from './page/hydration'
export { withSourceLast } from '../../packages/core/src/html/image'
export { methodsOf } from '../../packages/core/src/dom/unhidden'
export { hidesHtml } from './page/namespace'
export { lendToHtml, printLender, withLent } from './guest/lend-html'
export { guestFunction, guestNode, type GuestHost, type Lenient } from './guest/node'
export { arrange, between, firstElement, GUEST_MARK, rangeFrom, type Range } from './guest/range'
export { useGuest, type Guest, type Lending, type Showing } from './guest/view'
export { touch } from './touch'
