export { Border, Handle, HookInstance, LEARNER, learning, mapAt, membersOf } from 'vdtree-border'
export { LENT, setRef, textOf, toHostProps, useLoan } from 'vdtree-border'
export type { Conventions, Description, Link } from 'vdtree-border'
