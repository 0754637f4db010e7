import { reactSpelling } from 'vdtree-renderer'
import { ruleOf } from 'vdtree/target'

/** The words that start the names of DOM events which React writes with a capital in the middle. */
const FIRST_WORD =
  /^(key|mouse|pointer|touch|drag|context|animation|transition|composition|before|aux|double|scroll|time|volume)(?=(?!capture)\w)/

const capital = (word: string): string => word.replace(/./, (first) => first.toUpperCase())

/** React's name for an attribute or a DOM event that a host has written in its own way: `onKeyDown` for `onkeydown`. */
export function reactName(prop: string): string {
  if (/^(aria|data)-/.test(prop)) return prop
  if (/^default(value|checked)$/.test(prop)) return `default${capital(prop.slice(7))}`
  if (!/^on.[a-z]+(Capture)?$/.test(prop))
    return /[A-Z]/.test(prop)
      ? prop
      : reactSpelling(prop, false, (name) => ruleOf(name, undefined!).name)
  const event = prop.slice(2).toLowerCase().replace('dbl', 'double')
  const [first = ''] = FIRST_WORD.exec(event) ?? []
  return `on${capital(first)}${capital(event.slice(first.length))}`.replace(/capture$/, 'Capture')
}
