import type { ReactElement } from 'react'
import type { Props } from 'vdtree/target'
import type { Key } from './content'
import { reactKey } from './keys'

type Make<Tag> = (tag: Tag, props: Props, key?: Key) => ReactElement

/** `h`, whose props may hold a key. `make` is what JSX with that tag is compiled to. */
export function create<Tag>(
  make: Make<Tag>,
  tag: Tag,
  given?: Props | null,
  ...children: unknown[]
): ReactElement {
  const props: Record<string, unknown> = { ...given }
  if (children.length) props.children = children.length > 1 ? children : children[0]
  if (!('key' in props || '__source' in props || Object.hasOwn(props, '__proto__')))
    return make(tag, props)
  const { key, __source, __self, __proto__, ...others } = props
  return make(tag, others, reactKey(key as Key))
}

/** JSX with a spread, which may hold a key. */
export function withSpread<Tag>(make: Make<Tag>, tag: Tag, props: Props, key?: Key): ReactElement {
  if (!('key' in props)) return make(tag, props, key)
  const { key: given, ...others } = props
  return make(tag, others, reactKey(given as Key) ?? key)
}
