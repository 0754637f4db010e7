// Vue knows a vnode by a flag, which JSON can hold too.

import { isVNode, type VNode } from 'vue'

const PLAIN =
  /^(?!(script|style|i?frame|object|embed|base|link|meta|form|set|animate.*)$)[a-z][\w-]*$/i

/** Whether an element that data may have described could run nothing, and holds no markup. */
function isInert({ type, props, children }: VNode): boolean {
  const isSafe = ([name, value]: [string, unknown]): boolean =>
    typeof value === 'function' ||
    (/^(?!on|srcdoc|.*html$)[a-z][\w:-]*$/i.test(name) &&
      !/^javascript:/i.test(String(value).replace(/[^!-~]/g, '')))
  return (
    PLAIN.test(type as string) &&
    Object.entries(props ?? {}).every(isSafe) &&
    ([children] as unknown[])
      .flat(Infinity)
      .every((child) => Object(child) !== child || isMade(child))
  )
}

/** Whether a value is a vnode that Vue has made. One from outside a render has nothing in it that JSON could not. */
export function isMade(value: unknown): value is VNode {
  if (!isVNode(value)) return false
  const { type, ctx } = value as VNode & { ctx?: { emit?: unknown } }
  const isCode = (member: unknown): boolean => /^(function|symbol)$/.test(typeof member)
  if (isCode(ctx?.emit) || isCode(type)) return true
  if (typeof type !== 'string') return Object.values(type ?? {}).some(isCode)
  return ctx === null && isInert(value)
}
