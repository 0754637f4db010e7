// Which of the run time's functions makes an element for React.

import { hasLastingEvents } from 'vdtree-renderer'
import { isPlainTag, tagRuleOf } from 'vdtree-rules'
import { ask, NOBODY, type Obstacle } from '../templates/element'
import { openingOf, type Tagged } from '../templates/source'

export type Maker = 'spread' | 'field' | 'textual' | 'eventful'

/** The function for an element with an author's props, if any but the interpreter's can make it. */
export function makerFor(tag: string, names: string[]): Maker | Obstacle['reason'][] {
  const rule = ask(() => tagRuleOf(tag, NOBODY))
  if (!rule) return ['its name is not valid']
  const odd = names.find((name) =>
    /^(contenteditable|(inner|outer)html|srcdoc|__proto__)$/i.test(name),
  )
  if (odd) return [`${odd} is more than an attribute`]
  if (rule.isField) return 'field'
  if (rule.isCustom) return ['it is a custom element']
  if (/^(option|title|pre)$/.test(rule.name)) return 'textual'
  const mayListen = names.some((name) => /^(\.\.\.$|on.)/.test(name))
  if (mayListen && hasLastingEvents(rule.name, { popover: names.includes('popover') }))
    return 'eventful'
  return isPlainTag(rule) || /^(form|dialog|audio|video|noscript|template)$/.test(rule.name)
    ? 'spread'
    : ['browsers or React treat this element in a way of their own']
}

export const namesOf = (node: Tagged): string[] =>
  openingOf(node).attributes.properties.map(({ name }) => name?.getText() ?? '...')
