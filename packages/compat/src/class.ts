import { ErrorBoundary, h, useContext, useImperativeHandle, useLayoutEffect } from 'vdtree'
import { useMemo, useReducer, useState, type Child, type Ref } from 'vdtree'
import type { Context, Props } from './elements'

type State = Props | null
type Change = State | ((state: State, props: Props) => State)

interface Instance {
  props: Props
  state: State
  context: unknown
  isPureReactComponent?: boolean
  render(): unknown
  shouldComponentUpdate?(props: Props, state: State, context: unknown): boolean
  getSnapshotBeforeUpdate?(props: Props, state: State): unknown
  componentDidMount?(): void
  componentDidUpdate?(props: Props, state: State, snapshot: unknown): void
  componentWillUnmount?(): void
  componentDidCatch?(error: unknown, info: object): void
}

export interface Class {
  new (props: Props, context: unknown): Instance
  contextType?: Context
  getDerivedStateFromProps?(props: Props, state: State): State
  getDerivedStateFromError?(error: unknown): State
}

/** What an instance has been asked to do, and what it has shown. */
interface Life {
  changes: Change[]
  callbacks: (() => void)[]
  isForced?: boolean
  rerender(): void
  output?: Child
  /** The arguments of `componentDidUpdate`, for a render that has not been on the page yet. */
  before?: [Props, State, unknown] | undefined
  isMounted?: boolean
  /** Counts its errors. As in React, what it holds mounts afresh after one. */
  failures: number
}

const lives = new WeakMap<object, Life>()

function enqueue(instance: object, change: Change, callback?: () => void, isForced?: true): void {
  const life = lives.get(instance)
  if (!life) return
  life.changes.push(change)
  life.isForced ||= isForced
  if (callback) life.callbacks.push(callback)
  life.rerender()
}

/** A function and no class, since code that was compiled for ES5 calls it without `new`. */
function baseClass(base: object, members: object): Class {
  function Component(this: Instance, props: Props, context: unknown): void {
    Object.assign(this, { props, context })
  }
  Component.prototype = Object.assign(Object.create(base), members, { constructor: Component })
  return Component as never
}

export const Component = /* @__PURE__ */ baseClass(Object.prototype, {
  isReactComponent: {},
  setState(change: Change, callback?: () => void) {
    enqueue(this, change, callback)
  },
  forceUpdate(callback?: () => void) {
    enqueue(this, null, callback, true)
  },
})
export const PureComponent = /* @__PURE__ */ baseClass(Component.prototype, {
  isPureReactComponent: true,
})

const merged = (state: State, change: State | undefined): State =>
  change ? { ...state, ...change } : state

const differs = (a: State, b: State): boolean =>
  Object.keys({ ...a, ...b }).some((name) => !Object.is(a?.[name], b?.[name]))

/** Calls a legacy method, under either of its names. */
function callLegacy(instance: object, name: string, ...args: unknown[]): void {
  for (const prefix of ['', 'UNSAFE_'])
    Reflect.get(instance, `${prefix}componentWill${name}`)?.apply(instance, args)
}

function Caught({ onShown, children }: { onShown(): void; children?: Child }): Child {
  useLayoutEffect(onShown, [])
  return children
}

/** Runs a class as a function component. */
export function useClass(Class: Class, given: Props, toTree: (output: unknown) => Child): Child {
  const props = useMemo(() => (({ ref: _, ...others }) => others)(given), [given])
  const context = Class.contextType ? useContext(Class.contextType.own) : undefined
  const [, rerender] = useReducer((count: number, _: void) => count + 1, 0)
  const [instance] = useState(() => {
    const made = Object.assign(new Class(props, context), { props, context })
    made.state ??= null
    lives.set(made, { changes: [], callbacks: [], rerender, failures: 0 })
    callLegacy(made, 'Mount')
    return made
  })
  const life = lives.get(instance)!
  const old = { ...instance }

  if (props !== old.props) callLegacy(instance, 'ReceiveProps', props, context)
  let { state } = old
  for (const change of life.changes.splice(0))
    state = merged(
      state,
      typeof change === 'function' ? change.call(instance, state, props) : change,
    )
  state = merged(state, Class.getDerivedStateFromProps?.(props, state))
  const isDue =
    !life.isMounted ||
    life.isForced ||
    context !== old.context ||
    (instance.shouldComponentUpdate
      ? instance.shouldComponentUpdate(props, state, context)
      : !instance.isPureReactComponent || differs(props, old.props) || differs(state, old.state))
  if (isDue && life.isMounted) callLegacy(instance, 'Update', props, state, context)
  Object.assign(instance, { props, state, context })
  life.isForced = false
  if (isDue) {
    life.output = toTree(instance.render())
    if (life.isMounted)
      life.before ??= [
        old.props,
        old.state,
        instance.getSnapshotBeforeUpdate?.(old.props, old.state),
      ]
  }

  const dueCallbacks = life.callbacks.length
  useLayoutEffect(() => {
    const { before, isMounted } = life
    Object.assign(life, { before: undefined, isMounted: true })
    if (!isMounted) instance.componentDidMount?.()
    else if (before) instance.componentDidUpdate?.(...before)
    for (const callback of life.callbacks.splice(0, dueCallbacks)) callback.call(instance)
  })
  useImperativeHandle(given.ref as Ref<Instance>, () => instance, [])
  useLayoutEffect(() => () => ((life.isMounted = false), instance.componentWillUnmount?.()), [])
  if (!Class.getDerivedStateFromError && !instance.componentDidCatch) return life.output

  function fallback(error: unknown): Child {
    instance.state = merged(instance.state, Class.getDerivedStateFromError?.(error))
    life.output = Class.getDerivedStateFromError && toTree(instance.render())
    const onShown = (): void => (
      life.failures++,
      instance.componentDidCatch?.(error, { componentStack: '' })
    )
    return h(Caught, { onShown }, life.output)
  }
  return h(ErrorBoundary, { key: life.failures, fallback }, life.output)
}
