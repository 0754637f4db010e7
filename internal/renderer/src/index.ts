export { componentNode } from './component-node'
export {
  editableContent,
  givenContent,
  isEditable,
  showEditable,
  type EditableContent,
} from './editable'
export { keepFocus } from './focus'
export { isTheirs, replayEvents } from './hydration'
export { hasLastingEvents } from './lasting'
export { longestIncreasing } from './longest-increasing'
export { hidesHtml } from './namespace'
export { failWithout } from './optional'
export { isPickyAbout, reactPropsFor, reactSpelling } from './react-names'
export { declarationsOf, isBeyondReact, styleObject } from './react-style'
export { parseStyle, styleAs, styleKey, textOf } from './style'
export { typeCache } from './type-cache'
export { placeOf, shownBy, type Twinned } from './twin'
