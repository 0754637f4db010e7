// The optional parts of a target that an export brings with it.

import { descriptionOf } from '../describe/description'
import type { Export, Prop } from '../describe/model'
import type { Needs, Part } from './needs'
import type { Context } from './module'

export type Host = 'react' | 'vue' | 'svelte' | 'solid' | 'angular' | 'dom' | 'element'

/** Why an export needs the code that shows any element in a host with components of its own, if it does. */
export function whyGeneral(item: Export, { general }: Needs): string | undefined {
  const { rest, joins, components, style } = item.component ? descriptionOf(item.component) : {}
  if (general) return general
  if (rest || joins) return 'its rest props'
  if (components) return `the component that it takes as ${components[0]}`
  return style && 'its style prop'
}

const movesContent = (parts: Part[]): boolean => parts.some((part) => part !== 'markup')

function takesContent({ component }: Export): boolean {
  const isContent = ({ kind, shape }: Prop): unknown =>
    kind === 'content' || kind === 'slot' || shape
  return !!component && (!!component.element || component.props.some(isContent))
}

/** Whether its bindings can do without drafts. A library that this one is built on may be older than that feature. */
export function hasPlainBindings(item: Export, { needsOf, bases }: Context): boolean {
  const { component } = item
  if (!component || bases.length || needsOf(item).drafts) return false
  return !!descriptionOf(component).names && !component.props.some(({ isState }) => isState)
}

/** The names that a module imports from core for some features, and the expression that gives `value` with them. */
export function using(value: string, features: string[]): [ofCore: string[], value: string] {
  if (!features.length) return [[], value]
  const installers = features.map((name) =>
    name === 'modelsWith' ? '() => modelsWith(plainState)' : name,
  )
  return [
    ['using', ...(features.includes('modelsWith') ? ['plainState'] : [])],
    `/* @__PURE__ */ using(${[value, ...installers].join(', ')})`,
  ]
}

/** The names of the features, by the module that exports them. */
export function featuresOf(item: Export, host: Host, context: Context): Record<string, string[]> {
  const { needsOf, targets, bases } = context
  const needs = needsOf(item)
  const {
    names = [],
    models,
    pairs,
    bindable,
    slots,
    rest,
    components,
    methods,
  } = item.component ? descriptionOf(item.component) : {}
  const general = whyGeneral(item, needs)
  const binds = models || pairs || bindable || (rest && needs.fields)
  const { isStyled } = needs
  const isPlain = hasPlainBindings(item, context)
  const binding = isPlain ? 'modelsWith' : 'models'
  const hasTrees = targets.includes('dom') || targets.includes('ssr')
  // A library that this one is built on may be older than the leaner features.
  const isOnTop = bases.length > 0
  const flushing = item.component?.isReact && !isOnTop
  const embedding = (needsAll: unknown): Record<string, unknown> => ({
    [needsAll || components || isOnTop ? 'general' : 'rest']:
      general || methods || names.includes('ref'),
    [binding]: binds,
  })
  function renderer(elements: unknown, suffix = ''): Record<string, unknown> {
    const all = elements ? ['elements', ...needs.parts] : needs.parts
    const used = isOnTop && all.length ? ['general'] : all
    return Object.fromEntries(used.map((name) => [name + suffix, true]))
  }
  const wanted: Record<Host, Record<string, Record<string, unknown>>> = {
    // For a library that is not compiled for React. Only the run time of an earlier release has the second and third.
    react: {
      'vdtree-react/#built': {
        general: true,
        delicate: isOnTop,
        events: isOnTop,
        models,
        handlers: rest || names.some((name) => /^on./.test(name)),
      },
    },
    vue: {
      'vdtree-vue/#built': {
        ...renderer(general || (isOnTop && (isStyled || methods || hasTrees))),
        ...(!isOnTop && {
          styles: isStyled,
          methods,
          flushing,
          // A tree from `h` brings all else that it needs, but cannot import Vue.
          teleport:
            general ||
            movesContent(needs.parts) ||
            (hasTrees && movesContent(needs.allParts) && takesContent(item)),
        }),
        [binding]: binds || names.includes('value'),
      },
    },
    svelte: {
      'vdtree-svelte/#built': { ...embedding(needs.lends), slots, flushing },
      'vdtree-dom/#built': renderer(general, 'Hydration'),
    },
    solid: {
      'vdtree-solid/#built': { ...embedding(needs.lends), slots },
      'vdtree-dom/#built': renderer(general, 'Hydration'),
    },
    // Any component may be put on an element of the consumer's, which takes the renderer's general path.
    angular: {
      'vdtree-angular/#built': { ...embedding(methods), forReact: item.component?.isReact },
    },
    // A server's wrappers are the same files, and a server has no optional parts.
    dom: {
      'vdtree-dom/#built': targets.includes('dom') ? renderer(needs.general) : {},
      'vdtree-compiler/#host': { modelsWith: isPlain && models },
    },
    element: {},
  }
  const entries = Object.entries({
    'vdtree/#built': { fields: needs.fields },
    ...wanted[host],
  } as (typeof wanted)[Host]).map(
    ([from, features]) => [from, Object.keys(features).filter((name) => features[name])] as const,
  )
  return Object.fromEntries(entries.filter(([, features]) => features.length))
}
