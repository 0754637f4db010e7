// The optional parts of a target that an export brings with it.

import { descriptionOf } from '../describe/description'
import type { Export } from '../describe/model'
import type { Needs } from '../packaging/needs'
import type { Context } from './module'

export type Host = 'react' | 'vue' | 'svelte' | 'solid' | 'angular' | 'dom' | 'element'

/** Why an export needs the general path in a host with components of its own, if it does. */
export function whyGeneral(item: Export, { general }: Needs): string | undefined {
  const { rest, joins, components, style, methods } = item.component
    ? descriptionOf(item.component)
    : {}
  if (general) return general
  if (rest || joins) return 'its rest props'
  if (components) return `the component that it takes as ${components[0]}`
  return style ? 'its style prop' : methods && 'its methods'
}

/** The names of the features, by the module that exports them. */
export function featuresOf(
  item: Export,
  host: Host,
  { needsOf, targets }: Context,
): Record<string, string[]> {
  const needs = needsOf(item)
  const {
    names = [],
    models,
    pairs,
    bindable,
    slots,
    rest,
  } = item.component ? descriptionOf(item.component) : {}
  const general = whyGeneral(item, needs)
  const binds = models || pairs || bindable || (rest && needs.fields)
  const wanted: Record<Host, Record<string, Record<string, unknown>>> = {
    react: {
      'vdtree-react/#built': {
        general: general || needs.inReact.includes('general'),
        delicate: needs.inReact.includes('delicate'),
        events: needs.inReact.includes('events'),
        models,
        handlers: rest || names.some((name) => /^on./.test(name)),
      },
    },
    vue: { 'vdtree-vue/#built': { general, models: binds || names.includes('value') } },
    svelte: {
      'vdtree-svelte/#built': { general, models: binds, slots },
      'vdtree-dom/#built': { generalHydration: general },
    },
    solid: {
      'vdtree-solid/#built': { general, models: binds, slots },
      'vdtree-dom/#built': { generalHydration: general },
    },
    // Any component may be put on an element of the consumer's, which takes the renderer's general path.
    angular: { 'vdtree-angular/#built': { general, models: binds } },
    // A server's wrappers are the same files, and a server has no optional parts.
    dom: { 'vdtree-dom/#built': { general: needs.general && targets.includes('dom') } },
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
