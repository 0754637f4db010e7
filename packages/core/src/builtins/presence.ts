import { currentInstance } from '../render/current'
import { useLayoutEffect } from '../render/effects'
import { useRef } from '../render/hooks'
import { unhidden } from '../dom/unhidden'

function animationsIn(element: Element | null): Animation[] {
  // jsdom has none.
  return (element && unhidden(element).getAnimations?.({ subtree: true })) ?? []
}

const willEnd = ({ playState, effect }: Animation): boolean =>
  playState === 'running' && effect!.getComputedTiming().endTime !== Infinity

/**
 * True while `isOpen` is, and then until the CSS animations and transitions that closing starts in the element have ended.
 *
 * @example
 * const box = useRef<HTMLDivElement>(null)
 * return usePresence(isOpen, box) && <div ref={box} class={isOpen ? 'open' : 'closing'} />
 */
export function usePresence(isOpen: boolean, ref: { readonly current: Element | null }): boolean {
  const instance = currentInstance()
  const isShown = useRef(false)
  useLayoutEffect(() => {
    isShown.current ||= isOpen
    if (isOpen || !isShown.current) return
    let isClosing = true
    async function leave(): Promise<void> {
      // One that has started since the last frame is still pending.
      const earlier = animationsIn(ref.current).filter(({ pending }) => !pending)
      for (let isInterrupted = true; isClosing && isInterrupted;) {
        const exits = animationsIn(ref.current).filter(
          (one) => !earlier.includes(one) && willEnd(one),
        )
        const results = await Promise.allSettled(exits.map(({ finished }) => finished))
        // Another may have taken its place.
        isInterrupted = results.some(({ status }) => status === 'rejected')
      }
      if (!isClosing) return
      isShown.current = false
      instance.invalidate()
    }
    // After the other layout effects, which may start one.
    queueMicrotask(leave)
    return () => void (isClosing = false)
  }, [isOpen])
  return isOpen || isShown.current
}
