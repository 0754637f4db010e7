import { useMemo } from 'vdtree'
import { currentInstance, fail } from 'vdtree/target'
import { Element } from './element'

/** Messages between the elements of one run. `Topics` gives each topic's payload. */
export interface PubSub<Topics = Record<string, unknown>> {
  /** Calls the topic's listeners now, in the order in which they subscribed. */
  publish<T extends keyof Topics>(topic: T, payload?: Topics[T]): void
  /**
   * Listens until the returned function is called or the element leaves. Unless an effect has
   * subscribed, it also ends when the element runs again, so that the new run takes its place.
   */
  subscribe<T extends keyof Topics>(topic: T, listener: (payload: Topics[T]) => unknown): () => void
}

type Listener = (payload: unknown) => void

const topicsByRun = new WeakMap<object, Map<unknown, Set<Listener>>>()

function createPubSub(element: Element): PubSub {
  if (!topicsByRun.has(element.session)) topicsByRun.set(element.session, new Map())
  const topics = topicsByRun.get(element.session)!
  return {
    publish(topic, payload) {
      const listeners = topics.get(topic)
      for (const listener of [...(listeners ?? [])]) if (listeners!.has(listener)) listener(payload)
    },
    subscribe(topic, listener) {
      // A listener's error is the subscriber's, not the publisher's.
      const deliver: Listener = (payload) =>
        void new Promise((resolve) => resolve(listener(payload))).catch((error) =>
          element.report(error),
        )
      if (!topics.has(topic)) topics.set(topic, new Set())
      topics.get(topic)!.add(deliver)
      return element.own(() => {
        topics.get(topic)?.delete(deliver)
        if (!topics.get(topic)?.size) topics.delete(topic)
      })
    },
  }
}

/** `publish` and `subscribe`, which reach no other run. */
export function usePubSub<Topics = Record<string, unknown>>(): PubSub<Topics> {
  const instance = currentInstance()
  if (!(instance instanceof Element))
    fail('usePubSub() works only in a tree that is given to run()', instance)
  return useMemo(() => createPubSub(instance), []) as PubSub<Topics>
}
