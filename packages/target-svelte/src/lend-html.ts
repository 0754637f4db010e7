import { h } from 'vdtree'
import type { Props } from 'vdtree/target'
import { printRoot } from 'vdtree-ssr/embed'

// Svelte and vdtree both print each value in double quotes, which it cannot hold.
const FIRST_TAG = /^((?:\s|<!--(?:(?!-->)[^])*-->)*<[^\s/>!]+)((?:\s+[^\s=/>]+(?:="[^"]*")?)*)/

function attributesOf(html: string): Map<string, string | undefined> {
  const found = FIRST_TAG.exec(html)?.[2]!.matchAll(/([^\s=]+)(?:="([^"]*)")?/g) ?? []
  return new Map([...found].map(([, name, value]) => [name!, value]))
}

/** A snippet's HTML, with what `AsChild` has lent on its first element. The element's own attributes win. */
export function lendToHtml(html: string, lent: Props): string {
  if (!Object.keys(lent).length) return html
  const attributes = attributesOf(printRoot(h('span' as string, lent), { id: '' }))
  for (const [name, own] of attributesOf(html)) {
    const given = attributes.get(name)
    const isJoined = given && (name === 'class' || name === 'style')
    attributes.set(
      name,
      isJoined ? [given.replace(/;$/, ''), own].join(name === 'class' ? ' ' : ';') : own,
    )
  }
  const text = [...attributes].map(([name, value]) => ` ${name}="${value ?? ''}"`).join('')
  return html.replace(FIRST_TAG, (_, opening: string) => opening + text)
}
