import { forwardRef, useState, type ForwardRefExoticComponent } from 'react'
import { Border, callbackOf, RESET, type Conventions, type Description } from 'vdtree-border'
import { rootChild, type ComponentNode, type ComponentTag, type Props } from 'vdtree/target'
import { useView } from './component'
import { standIn } from './foreign'
import { restore, withHabits } from './habits'
import { useCommit } from './use-commit'

type Handler = Parameters<typeof withHabits>[1]

/** As in React's own fields, a form reset goes to the latest default. */
const FOLLOWS_DEFAULT = { [RESET]: true }

/** React's conventions, for one mounted component. */
class ReactBorder implements Conventions {
  readonly standIn = standIn
  rerender!: () => void
  private readonly border: Border
  private handlers: Map<string, [given: Handler, marked: Handler]> | undefined
  private isControlled = false
  private due: (() => void)[] = []

  constructor(description: Description) {
    this.border = new Border(description, this)
  }

  link(name: string, props: Props): { isControlled: true } | undefined {
    const isField = name === 'value' || name === 'checked'
    const listener = props[callbackOf(name)] ?? (isField && (props.onChange ?? props.onchange))
    return listener && props[name] !== undefined ? { isControlled: true } : undefined
  }

  /** The render is batched with any that the consumer's handler asks for, so its commit has their answer. */
  readonly afterRender = (work: () => void): void => {
    this.due.push(work)
    this.rerender()
  }

  take(given: Props, ref: unknown): Props {
    const props: Record<string, unknown> = ref ? { ...given, ref } : { ...given }
    for (const prop in given) {
      if (typeof given[prop] === 'function' && /^on[A-Z]/.test(prop))
        props[prop] = this.mark(prop, given[prop] as Handler)
    }
    this.isControlled = (given.checked ?? given.value) != null
    const hasDefault = (given.defaultValue ?? given.defaultChecked) != null
    return this.border.take(props, [], hasDefault ? FOLLOWS_DEFAULT : undefined)
  }

  commit(): void {
    this.border.commit()
    for (const work of this.due.splice(0)) work()
  }

  private mark(prop: string, handler: Handler): Handler {
    const handlers = (this.handlers ??= new Map<string, [Handler, Handler]>())
    if (handlers.get(prop)?.[0] !== handler) {
      const marked = withHabits(
        prop,
        handler,
        (field) => this.isControlled && this.afterRender(() => restore(field)),
      )
      handlers.set(prop, [handler, marked])
    }
    return handlers.get(prop)![1]
  }
}

/** A React component that takes what React's users write. */
export function toComponent(
  component: ComponentTag,
  description: Description,
): ForwardRefExoticComponent<object> {
  const Converted = forwardRef((props: Props, ref) => {
    const [[border], setBox] = useState(() => [new ReactBorder(description)] as const)
    border.rerender ??= () => setBox([border])
    const node = rootChild(component, border.take(props, ref)) as ComponentNode
    useCommit(() => border.commit())
    return useView({ node, parent: undefined, namespace: 'html' })
  })
  Converted.displayName = component.displayName || component.name
  return Converted as ForwardRefExoticComponent<object>
}
