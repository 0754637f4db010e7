export {
  Border,
  Handle,
  installBinding,
  installBindingWith,
  installPreparing,
  LEARNER,
} from 'vdtree-border'
export { learning, mapAt, toHostProps } from 'vdtree-border'
export type { Conventions, Description, Link } from 'vdtree-border'
export { GUEST_MARK, guestFunction, guestNode, HookInstance, lendToHtml } from 'vdtree-embedding'
export { marked, membersOf, Outlet, Place, printedAt, printLender } from 'vdtree-embedding'
export { Guess, printTree, touch, TREE_MARK, useGuest, createLending } from 'vdtree-embedding'
export type { Embedder, Guest, GuestHost, Lending, Printed, Showing } from 'vdtree-embedding'
export { componentNode } from 'vdtree-renderer'
export { classText, setRef } from 'vdtree-rules'
