import { describe, fail, warn, type Owner } from '../errors'
import { isNode, type Props } from '../node/node'
import { remember } from './cache'
import { attributeName, attributeNamespace } from './names'
import {
  bareValue,
  booleanValue,
  classValue,
  enumeratedValue,
  styleValue,
  textValue,
  urlValue,
} from './values'

export type PropKind =
  /** Text, where `false` removes the attribute. */
  | 'text'
  /** Present or absent, by truthiness. */
  | 'boolean'
  /** Text, where `false` is a value too. */
  | 'enumerated'
  /** Text, where `true` gives the bare attribute. */
  | 'bare'
  | 'url'
  | 'markup'
  | 'class'
  | 'style'
  | 'event'
  /** A DOM property with no attribute. */
  | 'property'
  /** Handled with the node, not as a prop. */
  | 'reserved'

/** What a prop of an element means. */
export interface PropRule {
  readonly kind: PropKind
  /** The name as it was written. */
  readonly prop: string
  /** The name of the attribute. */
  readonly name: string
  readonly namespace: string | undefined
  /** Whether it can make up the state of a form field; see `isFieldProp`. */
  readonly ofField: boolean
}

const KINDS: [PropKind, RegExp][] = [
  ['reserved', /^(children|key|ref|__source|__self|(inner|outer|dangerouslysetinner)html)$/],
  ['event', /^on./],
  ['class', /^class$/],
  ['style', /^style$/],
  ['markup', /^srcdoc$/],
  [
    'boolean',
    /^(allowfullscreen|async|auto(focus|play)|checked|controls|default|defer|disable(d|pictureinpicture|remoteplayback)|(form)?novalidate|hidden|inert|ismap|itemscope|loop|multiple|muted|nomodule|open|playsinline|readonly|required|reversed|selected|webkitdirectory)$/,
  ],
  [
    'enumerated',
    /^(aria-.*|data-.*|contenteditable|draggable|spellcheck|writingsuggestions|focusable|preserveAlpha|displaystyle|stretchy|largeop|movablelimits|symmetric|accent(under)?|fence|separator)$/,
  ],
  [
    'bare',
    /^(alpha|capture|crossorigin|download|headingreset|popover|preload|sandbox|shadowroot.*)$/,
  ],
  // `to`, `from`, `by` and `values` can animate an `href` in SVG.
  ['url', /^((xlink:)?href|src|(form)?action|data|to|from|by|values)$/],
  [
    'property',
    /^(indeterminate|volume|currenttime|playbackrate|srcobject|scroll(top|left)|selectedindex|default(value|checked))$/,
  ],
]

const rules = new Map<string, PropRule>()

/** The rule for a prop's name. Throws if the name is not valid. */
export function ruleOf(prop: string, owner: Owner): PropRule {
  let rule = rules.get(prop)
  if (!rule) {
    const name = attributeName(prop, owner)
    rule = {
      kind: KINDS.find(([, pattern]) => pattern.test(name))?.[0] ?? 'text',
      prop,
      name,
      namespace: attributeNamespace(name),
      ofField: /^((default)?(value|checked)|open)$/.test(name),
    }
    remember(rules, prop, rule)
  }
  return rule
}

/** Whether a prop is an alias whose HTML name is given too, and so gives way. */
export function isOverridden(rule: PropRule, props: Props): boolean {
  return rule.prop !== rule.name && props[rule.name] != null
}

/** Whether a prop can be a property of a custom element. */
export function canBeProperty(rule: PropRule): boolean {
  return !/^(class|style|event|reserved|markup)$/.test(rule.kind)
}

/** Whether a custom element gets this value as a property, because no attribute could hold it. */
export function isObjectProperty(rule: PropRule, value: unknown): boolean {
  return Object(value) === value && canBeProperty(rule)
}

/** The attribute for a prop's value: its text, `true` for a bare one, or `null` for none. */
export function attributeValue(rule: PropRule, value: unknown, owner: Owner): string | true | null {
  if (value == null) return null
  switch (rule.kind) {
    case 'class':
      return classValue(value, rule, owner)
    case 'style':
      return styleValue(value, rule, owner)
    case 'boolean':
      return booleanValue(value, rule, owner)
    case 'enumerated':
      return enumeratedValue(value, rule, owner)
    case 'bare':
      return bareValue(value, rule, owner)
    case 'text':
      return textValue(value, rule, owner)
    case 'url':
      return urlValue(value, rule, owner)
    case 'markup':
      if (value === false) return null
      return isNode(value) && value.kind === 'raw'
        ? value.tag
        : fail(`${rule.prop} takes only raw()`, owner)
    case 'event':
    case 'property':
    case 'reserved':
      return null
  }
}

/** Warns about a handler that cannot be one. Call it behind the development guard. */
export function checkHandler(rule: Pick<PropRule, 'prop'>, value: unknown, owner: Owner): void {
  const handler: unknown = Array.isArray(value) ? value[0] : value
  if (handler && typeof handler !== 'function') {
    warn(
      `${rule.prop} was ignored, as ${describe(handler)} is not a function`,
      owner,
      'Pass a function.',
    )
  }
}
