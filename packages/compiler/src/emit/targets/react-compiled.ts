// The file of one component or hook of a library that is compiled for React.

import { descriptionOf } from '../../describe/description'
import type { ComponentExport, Export } from '../../describe/model'
import { REACT_RUNTIME } from '../../transform/react/copies'
import { Need } from '../../transform/react/purity'
import { hasPlainBindings, using } from '../features'
import { describe, effectsFor, named, quote, type Context } from '../module'

/** Only these files are client code, so that a server component gets the other exports as they are. */
export const CLIENT = "'use client'\n"

export const DESCRIBED = ['names', 'models', 'components', 'style', 'rest', 'joins'] as const

/** The function that makes the border of a component, unless React's users write its props just as its author does. */
function borderOf({ component }: ComponentExport, hasFields: boolean): string | undefined {
  const { names, models, rest, joins, components, style } = descriptionOf(component)
  const mayBeControlled = !names || rest || names.some((name) => /^onchange/i.test(name))
  if (models || (hasFields && mayBeControlled)) return 'controlled'
  const isSpelt = component.props.some(
    ({ name, spellings }) => /^on./.test(name) || spellings.camel !== spellings.lower,
  )
  const isOdd = names?.some((name) => /^(on.|class|for$|htmlFor$)/.test(name))
  return !names || isSpelt || isOdd || rest || joins || components || style
    ? 'translated'
    : undefined
}

export function compiledModule(item: Export, context: Context): string {
  const { module, need, isMemo, fields, ...needs } = context.react.needsOf!(item)
  const used = new Set<string>()
  const use = (name: string): string => (used.add(name), name)
  const { names, models, rest, joins, components, style } = item.component
    ? descriptionOf(item.component)
    : {}
  const wanted = {
    ...needs,
    [hasPlainBindings(item, context) ? 'modelsWith' : 'models']: models,
    rest: rest || joins || components || style,
    handlers: rest || names?.some((name) => /^on./.test(name)),
  }
  const features = Object.entries(wanted).flatMap(([name, isWanted]) => (isWanted ? use(name) : []))
  const own = fields ? ['fields'] : []
  const [helpers, value] = using(named(item), [...features, ...own])

  const border = item.component && borderOf(item as ComponentExport, fields)
  const args = [value]
  if (item.component) args.push(use(need >= Need.Commit ? 'useInstance' : 'callPlain'))
  if (border) {
    const more = components ? `, ${use('standIn')}` : ''
    args.push(
      `/* @__PURE__ */ ${use(border)}(${describe(item as ComponentExport, DESCRIBED)}${more})`,
    )
  }
  const make = use(!item.component ? 'toHook' : isMemo ? 'toMemoRoot' : 'toRoot')
  const isClient = need > Need.Nothing || border === 'controlled'
  const ofCore = helpers.length
    ? `import { ${[...helpers, ...own].join(', ')} } from 'vdtree/#built'\n`
    : ''
  return `${isClient ? CLIENT : ''}import { ${[...used].sort().join(', ')} } from '${REACT_RUNTIME}'
${ofCore}${effectsFor(item, context)}import * as lib from ${quote(`../../lib/${module}.js`)}

export default /* @__PURE__ */ ${make}(${args.join(', ')})`
}
