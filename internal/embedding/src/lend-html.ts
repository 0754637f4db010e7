// `AsChild` on a server, where a guest is HTML.

import { h } from 'vdtree'
import { printRoot } from 'vdtree-ssr/embed'
import type { Props } from 'vdtree/target'

const FIRST_TAG =
  /^((?:\s|<!--(?:(?!-->)[^])*-->)*<[^\s/>!]+)((?:\s*[^\s=/>"]+(?:="[^"]*"|=[^\s>"]+|(?=[\s/>])))*)/

function attributesOf(html: string): Map<string, string | undefined> {
  const found = FIRST_TAG.exec(html)?.[2]!.matchAll(/([^\s=]+)(?:="([^"]*)"|=(\S+))?/g) ?? []
  return new Map([...found].map(([, name, quoted, bare]) => [name!, quoted ?? bare]))
}

/** The value of an attribute that an element has and is lent too. Its own wins, but for a class or a style. */
export function withLent(name: string, own: string, lent: string | undefined): string {
  if (!lent || (name !== 'class' && name !== 'style')) return own
  return [lent.replace(/;$/, ''), own].join(name === 'class' ? ' ' : ';')
}

/** Some HTML, with the attributes of the element in `lender` on its first one. */
export function lendToHtml(html: string, lender: string): string {
  if (!lender) return html
  const attributes = attributesOf(lender)
  for (const [name, own = ''] of attributesOf(html))
    attributes.set(name, withLent(name, own, attributes.get(name)))
  const text = [...attributes].map(([name, value]) => ` ${name}="${value ?? ''}"`).join('')
  return html.replace(FIRST_TAG, (_, opening: string) => opening + text)
}

/** An element with what `AsChild` has lent. It is empty if nothing is lent. */
export function printLender(lent: Props): string {
  return Object.keys(lent).length ? printRoot(h('span' as string, lent), { id: '' }) : ''
}
