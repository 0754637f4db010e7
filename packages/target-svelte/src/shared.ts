export { Border, Handle, HookInstance, LEARNER, learning, mapAt, membersOf } from 'vdtree-border'
export {
  classText,
  componentNode,
  installBinding,
  installPreparing,
  isTemplate,
} from 'vdtree-border'
export { LENT, setRef, toHostProps, useLoan } from 'vdtree-border'
export type { Conventions, Description, Link } from 'vdtree-border'
