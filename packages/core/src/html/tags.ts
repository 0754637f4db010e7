import { describe, fail, type Owner } from '../errors'
import { remember } from './cache'

/** The three vocabularies of a page. */
export type Namespace = 'html' | 'svg' | 'math'

/** What an element's name means. */
export interface TagRule {
  /** The name in lower case, which is how HTML reads it. */
  readonly name: string
  /** It has no end tag and no children. */
  readonly isVoid: boolean
  readonly isCustom: boolean
  /** It holds a value that the user can change. */
  readonly isField: boolean
}

const rules = new Map<string, TagRule>()

/** The rule for an element's name. Throws if the name is not valid. */
export function tagRuleOf(tag: string, owner: Owner): TagRule {
  let rule = rules.get(tag)
  if (!rule) {
    if (!/^[a-z][\w.\xb7\xc0-\xd6\xd8-\xf6\xf8-\u02ff-]*$/i.test(tag))
      fail(`${describe(tag)} is not a valid tag name`, owner)
    const name = tag.replace(/[A-Z]/g, (letter) => letter.toLowerCase())
    rule = {
      name,
      isVoid: /^(area|base|br|col|embed|hr|img|input|link|meta|param|source|track|wbr)$/.test(name),
      isCustom: name.includes('-') && name !== 'annotation-xml',
      isField: /^(input|textarea|select|details)$/.test(name),
    }
    remember(rules, tag, rule)
  }
  return rule
}

/** Throws if a void element was given children, which HTML could not hold. */
export function checkVoid(rule: TagRule, content: unknown, owner: Owner): void {
  if (
    rule.isVoid &&
    content != null &&
    content !== false &&
    content !== '' &&
    (content as unknown[]).length !== 0
  ) {
    fail(`<${rule.name}> cannot have children`, owner)
  }
}

/** The namespace of an element, given that of the place where it stands. */
export function namespaceOf(name: string, around: Namespace): Namespace {
  if (around !== 'html') return around
  // The last two stay MathML where their parent, such as `mi`, leads back to HTML.
  return name === 'svg'
    ? name
    : name === 'math' || name === 'mglyph' || name === 'malignmark'
      ? 'math'
      : around
}

/** The namespace inside an element. Some SVG and MathML elements lead back to HTML. */
export function namespaceInside(
  name: string,
  own: Namespace,
  props: { encoding?: unknown },
): Namespace {
  if (own === 'html') return own
  const leadsToHtml =
    own === 'svg'
      ? /^(foreignobject|desc|title)$/i.test(name)
      : /^(m[inos]|mtext)$/.test(name) ||
        (name === 'annotation-xml' &&
          /^(text\/html|application\/xhtml\+xml)$/i.test(`${props.encoding}`))
  return leadsToHtml ? 'html' : own
}

/** Elements that some target, parser or browser treats in a way of its own. */
const PECULIAR =
  /^(script|style|title|option|pre|listing|noscript|template|selectedcontent|form|dialog|audio|video)$/

/** Whether an element is no more than its attributes and its children, wherever it stands. */
export function isPlainTag({ name, isCustom, isField }: TagRule): boolean {
  const keeps = (own: Namespace): boolean =>
    namespaceInside(name, own, { encoding: 'text/html' }) === own
  return (
    !isCustom &&
    !isField &&
    !PECULIAR.test(name) &&
    keeps('svg') &&
    keeps('math') &&
    namespaceOf(name, 'html') !== 'math'
  )
}
