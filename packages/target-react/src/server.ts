// Telling a render on React's server, or one that hydrates, from the others.

import { useSyncExternalStore, type ReactNode } from 'react'
import type { Task } from 'vdtree/target'

const subscribeToNothing = () => (): void => {}
const no = (): boolean => false
const yes = (): boolean => true

/** True on a server and while hydrating. React renders again, with false, once it has hydrated. */
export function useIsFromServer(): boolean {
  return useSyncExternalStore(subscribeToNothing, no, yes)
}

/** A cheap test that spares most components `useFromServer`: React's ids have another form in a render that is not hydrating. */
export function mayBeFromServer(id: string): boolean {
  return !/^[^R]*r_?[\da-v]+[:_»]$/.test(id)
}

let wasAsked = false
const noteAsking = (): boolean => !(wasAsked = true)

/** As `useIsFromServer`, but it causes no second render after hydration. */
export function useFromServer(): boolean {
  wasAsked = false
  useSyncExternalStore(subscribeToNothing, no, noteAsking)
  return wasAsked
}

/** On a server and while hydrating, suspends until the task has settled. A browser does not wait. */
export function Wait({ task, children }: { task: Task; children?: ReactNode }): ReactNode {
  if (useFromServer() && task.state === 'pending') throw task.settled
  return children
}
