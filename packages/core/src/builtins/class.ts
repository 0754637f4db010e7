import { useLayoutEffect } from '../render/effects'
import { useMemo, useRef, useState } from '../render/hooks'
import { Cell } from '../state/cell'
import { read } from '../state/source'
import type { Child, Ref } from '../node/types'
import { useContext, type Context } from './context'
import { useImperativeHandle } from './handle'

/** What a component has been asked to do and has not shown yet. */
interface Updates {
  state: object | undefined
  callbacks: (() => void)[]
  signal: Cell<unknown>
}

const updates = new WeakMap<object, Updates>()

function updatesOf(component: object): Updates {
  let found = updates.get(component)
  if (!found)
    updates.set(
      component,
      (found = { state: undefined, callbacks: [], signal: new Cell<unknown>(0) }),
    )
  return found
}

/**
 * The base of class components.
 *
 * @example
 * class Clock extends Component<{}, { now: Date }> {
 *   state = { now: new Date() }
 *   render() { return <time>{this.state.now.toISOString()}</time> }
 * }
 */
export abstract class Component<P = Record<never, never>, S = Record<never, never>> {
  /** The context whose value becomes `this.context`. */
  declare static contextType?: Pick<Context<unknown>, 'defaultValue'>

  props: Readonly<P>
  state: Readonly<S> = {} as S
  context: unknown

  constructor(props: P, context?: unknown) {
    this.props = props
    this.context = context
  }

  abstract render(): Child
  componentDidMount?(): void
  componentDidUpdate?(previousProps: Readonly<P>, previousState: Readonly<S>): void
  componentWillUnmount?(): void

  /** Merges `change` into the state of the next render. `callback` runs once that is on the page. */
  setState(
    change: Partial<S> | null | ((state: Readonly<S>, props: Readonly<P>) => Partial<S> | null),
    callback?: () => void,
  ): void {
    const pending = updatesOf(this)
    const state = (pending.state ?? this.state) as S
    const partial = typeof change === 'function' ? change(state, this.props) : change
    if (partial) pending.state = { ...state, ...partial }
    if (partial || callback) this.forceUpdate(callback)
  }

  /** Renders again. `callback` runs once that is on the page. */
  forceUpdate(callback?: () => void): void {
    const pending = updatesOf(this)
    if (callback) pending.callbacks.push(callback)
    pending.signal.write(0, true)
  }

  /** Runs the class as a function component. Renderers call it; you need not. */
  static renderClass(props: never): Child {
    return useClass(this as unknown as AnyClass, props)
  }
}

type AnyInstance = Component<object, object>
type AnyClass = (new (props: object, context: unknown) => AnyInstance) & {
  contextType?: Context<unknown>
}

function withoutRef(props: { ref?: unknown }): object {
  const { ref: _, ...others } = props
  return others
}

function useClass(Class: AnyClass, given: { ref?: Ref<AnyInstance> }): Child {
  const props = useMemo(
    () => (Object.prototype.propertyIsEnumerable.call(given, 'ref') ? withoutRef(given) : given),
    [given],
  )
  const context = Class.contextType && useContext(Class.contextType)
  const [component] = useState(() => new Class(props, context))
  const pending = updatesOf(component)
  read(pending.signal)
  const state = pending.state ?? component.state
  pending.state = undefined
  Object.assign(component, { props, state, context })

  const shown = useRef<{ props: object; state: object }>()
  const dueCallbacks = pending.callbacks.length
  useLayoutEffect(() => {
    const previous = shown.current
    shown.current = { props, state }
    if (previous) component.componentDidUpdate?.(previous.props, previous.state)
    else component.componentDidMount?.()
    for (const callback of pending.callbacks.splice(0, dueCallbacks)) callback.call(component)
  })
  useImperativeHandle(given.ref, () => component, [])
  useLayoutEffect(
    () => () => {
      shown.current = undefined
      component.componentWillUnmount?.()
    },
    [],
  )
  return component.render()
}
