import { forwardRef, memo, useRef, useState, type ForwardRefExoticComponent } from 'react'
import {
  Border,
  callbackOf,
  componentNode,
  RESET,
  type Conventions,
  type Description,
} from 'vdtree-border'
import type { ComponentTag, Props } from 'vdtree/target'
import { useView } from './component'
import { optional } from './optional'
import { useCommit } from './use-commit'

/** As in React's own fields, a form reset goes to the latest default. */
const FOLLOWS_DEFAULT = { [RESET]: true }

/** React's conventions, for one mounted component. */
class ReactBorder implements Conventions {
  readonly standIn = optional.general?.standIn
  rerender: (() => void) | undefined
  private readonly border: Border
  private readonly mark = optional.marker?.(
    (restore) => this.isControlled && this.afterRender(restore),
  )
  private isControlled = false
  private due: (() => void)[] | undefined

  constructor(description: Description) {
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

  take(given: Props, ref: unknown): Props {
    const marked = this.mark?.(given) ?? given
    this.isControlled = (given.checked ?? given.value) != null
    const hasDefault = (given.defaultValue ?? given.defaultChecked) != null
    return this.border.take(
      ref ? { ...marked, ref } : marked,
      [],
      hasDefault ? FOLLOWS_DEFAULT : undefined,
    )
  }

  commit(): void {
    this.border.commit()
    for (const work of this.due?.splice(0) ?? []) work()
  }
}

/** A React component that takes what React's users write. */
export function toComponent(
  component: ComponentTag,
  description: Description,
): ForwardRefExoticComponent<object> {
  const { names, models, rest } = description
  // Only a bound prop or a controlled field has anything to do once React has rendered.
  const commits = !names || models || rest || names.some((name) => /^onchange/i.test(name))
  const Converted = forwardRef((props: Props, ref) => {
    const border = (useRef<ReactBorder>(undefined).current ??= new ReactBorder(description))
    if (commits) {
      const [, setTurn] = useState<object>()
      border.rerender ??= () => setTurn({})
      useCommit(() => border.commit())
    }
    const node = componentNode(component, border.take(props, ref))
    return useView({ node, parent: undefined, namespace: 'html' })
  })
  Converted.displayName = component.displayName || component.name
  const { equal } = component
  if (!equal || commits || component.defaultProps)
    return Converted as ForwardRefExoticComponent<object>
  // React's own `memo` spares the border too, for props that it would pass on as they are.
  const declared = new Set(names)
  const isAsDeclared = (props: Props): boolean => {
    for (const name in props) if (!declared.has(name)) return false
    return true
  }
  return memo(Converted, (a, b) => isAsDeclared(b) && isAsDeclared(a) && equal(a, b)) as never
}
