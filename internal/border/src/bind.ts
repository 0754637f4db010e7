// Props that are bound: a host's value and callback become a binding.

import { createState, isBinding } from 'vdtree'
import { steps, type Border, type Mutable } from './border'
import type { ModelDescription } from './description'
import { Model, type CreateState, type Terms } from './model'
import { callbackOf, defaultOf } from './names'

let create: CreateState | undefined

function bind(border: Border, props: Mutable, { name, empty, isOptional }: ModelDescription): void {
  const [callback, start] = [callbackOf(name), defaultOf(name)]
  const link = border.conventions.link?.(name, props)
  const terms: Terms = {
    ...link,
    value: props[name],
    start: props[start],
    onChange: props[callback] as Terms['onChange'],
  }
  if (!border.description.models) terms.onChange = undefined
  else if (callback in props) delete props[callback]
  if (start in props && border.description.names?.includes(start) === false) delete props[start]
  const isLeftOut = isOptional && !link && !terms.onChange && terms.start === undefined
  if (isBinding(terms.value) || (isLeftOut && terms.value === undefined)) return

  const models = (border.models ??= new Map<string, Model>())
  if (!models.has(name))
    models.set(
      name,
      new Model(create!, terms, empty, border.conventions.afterRender?.bind(border.conventions)),
    )
  models.get(name)!.expect(terms)
  // Read now, so that a host which follows reads sees the array change in place.
  if (Array.isArray(terms.value)) terms.value.slice()
  props[name] = models.get(name)!.binding
}

/** A component that takes a plain value and a callback can be bound too. */
function pair(border: Border, props: Mutable, name: string): void {
  const link = border.conventions.link?.(name, props)
  const onChange = props[callbackOf(name)] as ((...args: unknown[]) => void) | undefined
  props[callbackOf(name)] = (...args: unknown[]) => (link?.send?.(args[0]), onChange?.(...args))
}

function bindAll(border: Border, props: Mutable, bound: readonly string[]): void {
  const { names, models = [], bindable, pairs } = border.description
  for (const model of models) bind(border, props, model)
  for (const name of bound) {
    if (pairs?.includes(name)) pair(border, props, name)
    else if (!names?.includes(name) || bindable?.includes(name)) bind(border, props, { name })
  }
}

/** For a component that neither mutates a binding nor binds a part of one. Full handles win, whichever comes first. */
export function installBindingWith(plain: CreateState): void {
  create ??= plain
  steps.bind = bindAll
  steps.boundNames = ({ models = [] }) =>
    models.flatMap(({ name }) => [callbackOf(name), defaultOf(name)])
}

export function installBinding(): void {
  installBindingWith((create = createState))
}
