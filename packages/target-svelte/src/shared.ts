export { Border, Handle, HookInstance, LEARNER, learning, mapAt, membersOf } from 'vdtree-border'
export {
  classText,
  componentNode,
  installBinding,
  installPreparing,
  touch,
} from 'vdtree-border'
export { LENT, setRef, toHostProps, useLoan } from 'vdtree-border'
export { firstElement, guestFunction, guestNode, lendToHtml, printLender } from 'vdtree-border'
export type { Conventions, Description, GuestHost, Link } from 'vdtree-border'
