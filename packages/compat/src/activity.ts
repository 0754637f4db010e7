// Hidden content keeps its state and its nodes, but has no effects and no refs.
import { createContext, useContext, useMemo, useSyncExternalStore, type Child } from 'vdtree'
import { currentInstance, useAttachEffect } from 'vdtree/target'
import { toTree } from './convert'
import type { Props } from './elements'
import { optional } from './optional'
import { Veil } from './veil'

/** The veil of the nearest `Activity` that is hidden. */
const Hidden = /* @__PURE__ */ createContext<Veil | undefined>(undefined)

/** Takes the place of what an effect hook has asked for. With no dependencies, the real one is due again after it. */
const NO_EFFECT = { effect(): void {} }

function sleepIfHidden(): boolean {
  const veil = useContext(Hidden)
  if (!veil) return false
  const owner = currentInstance()
  // In the render, so that cleanups run from the outside in, while their elements and refs are still there.
  for (const hook of owner.hooks ?? [])
    if (hook.kind === 'layout' || hook.kind === 'passive')
      Object.assign(hook, { request: NO_EFFECT }).release!()
  veil.add(owner)
  return true
}

const subscribe = () => (): void => {}

export function Activity({ mode, children }: Props): Child {
  optional.sleepIfHidden = sleepIfHidden
  const [instance, isHidden] = [currentInstance(), mode === 'hidden']
  const veil = useMemo(() => (isHidden ? new Veil(instance) : undefined), [isHidden])
  useAttachEffect(() => veil?.draw(), [veil])
  // A server leaves hidden content out, so it is mounted after hydration.
  const isLive = useSyncExternalStore(
    subscribe,
    () => true,
    () => false,
  )
  if (isLive) veil?.add(instance)
  return Hidden.Provider({
    value: veil ?? useContext(Hidden),
    children: isHidden && !isLive ? null : toTree(children),
  })
}
