// Converts the props that React's users write to those that the author has declared.

import { useState } from 'react'
import { Border, callbackOf, type Conventions, type Description } from 'vdtree-border'
import { RESET } from 'vdtree-rules'
import type { ComponentTag, Props } from 'vdtree/target'
import { useCommit } from '../commit'
import { optional } from '../optional'

/** A hook that translates the props of one render. */
export interface UseProps {
  (given: Props): Props
  /** The props that it passes on as they are. */
  names?: readonly string[] | undefined
}

type StandIn = (component: object) => ComponentTag

/** As in React's own fields, a form reset goes to the latest default. */
const FOLLOWS_DEFAULT = { [RESET]: true }

/** React's conventions, for one mounted component. */
class ReactBorder implements Conventions {
  rerender: (() => void) | undefined
  private readonly border: Border
  private readonly mark = optional.marker?.(
    (restore) => this.isControlled && this.afterRender(restore),
  )
  private isControlled = false
  private due: (() => void)[] | undefined

  constructor(
    description: Description,
    readonly standIn: StandIn | undefined,
  ) {
    this.border = new Border(description, this)
  }

  link(name: string, props: Props): { isControlled: true } | undefined {
    const isField = name === 'value' || name === 'checked'
    const listener = props[callbackOf(name)] ?? (isField && (props.onChange ?? props.onchange))
    return listener && props[name] !== undefined ? { isControlled: true } : undefined
  }

  /** The render is batched with any that the consumer's handler asks for, so its commit has their answer. */
  afterRender(work: () => void): void {
    ;(this.due ??= []).push(work)
    this.rerender?.()
  }

  take(given: Props): Props {
    const marked = this.mark?.(given) ?? given
    this.isControlled = (given.checked ?? given.value) != null
    const hasDefault = (given.defaultValue ?? given.defaultChecked) != null
    return this.border.take(marked, [], hasDefault ? FOLLOWS_DEFAULT : undefined)
  }

  /** It has no binding and no edit to answer, so React need not visit it in the commit. */
  get isIdle(): boolean {
    return !this.border.models && !this.due
  }

  commit(): void {
    this.border.commit()
    for (const work of this.due?.splice(0) ?? []) work()
  }
}

/** For a component with a bound prop or a field, which has work to do once React has rendered. */
export function controlled(description: Description, standIn?: StandIn): UseProps {
  return function useProps(given) {
    const [[border], setBox] = useState((): [ReactBorder] => [
      new ReactBorder(description, standIn),
    ])
    border.rerender ??= () => setBox([border])
    const props = border.take(given)
    useCommit(() => border.commit(), [border.isIdle || {}])
    return props
  }
}

/** For any other component. It calls no hook, and so serves a server component too. */
export function translated(description: Description, standIn?: StandIn): UseProps {
  const [border, mark] = [new Border(description, { standIn }), optional.marker?.()]
  const take = (given: Props): Props => border.take(mark?.(given) ?? given)
  return Object.assign(take, { names: description.names })
}
