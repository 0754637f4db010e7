import { declarationsOf, isBeyondReact, styleKey, styleObject } from 'vdtree-renderer'
import { unhidden } from 'vdtree/target'
import { inServerComponent } from '../environment'
import { optional } from '../optional'
import type { ReactProps } from './content'
import { byHand } from './hand'

/** Takes the `style` of an element's props as an author's. A field's name may hide the member of a form that React would use. */
export function withStyle(props: ReactProps, isForm?: boolean): ReactProps {
  const all = declarationsOf(props.style, optional.owner!)
  if (!(isForm || isBeyondReact(all)) || inServerComponent()) {
    props.style = all.length ? styleObject(all) : undefined
    return props
  }
  // React's server prints a name that starts with a space, and in a browser React ignores it.
  const style: Record<string, string> = (props.style = {})
  for (const [name, value] of all) {
    let key = styleKey(name)
    if (!name.startsWith('--')) while ((key = ` ${key}`) in style);
    style[key] = value
  }
  return byHand(props, (element) => {
    const own = unhidden(element as HTMLElement).style
    for (const [name, value] of all) {
      const plain = value.replace(/!\s*important\s*$/i, '')
      own.setProperty(name, plain, plain === value ? '' : 'important')
    }
    return () => {
      // React sets a custom property again only if its value is another.
      for (const [name] of all) if (!name.startsWith('--')) own.removeProperty(name)
      const members = unhidden(element)
      if (!own.length && members.getAttribute('style') !== null) members.removeAttribute('style')
    }
  })
}
