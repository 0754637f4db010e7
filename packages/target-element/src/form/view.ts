import { h, isBinding, useLayoutEffect, type Child } from 'vdtree'

interface Link {
  sync(): void
}

/** Tells the form of each change, once the fields inside show it. */
function FormView(props: { link?: Link; value: unknown; children?: Child }): Child {
  if (isBinding(props.value)) props.value.get()
  useLayoutEffect(() => props.link!.sync())
  return props.children
}
FormView.displayName = ''

/** The component of an element, inside what a form needs. The server has no `link`, but the same tree, and so the same ids. */
export function inForm(child: unknown, value: unknown, link?: Link): unknown {
  return h(FormView, { link, value }, child as Child)
}
