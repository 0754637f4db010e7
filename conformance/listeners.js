import { onTestFinished } from 'vitest'

/**
 * Follows the listeners that this page adds from now until `freeze`, and keeps no target alive.
 * The browser's own count is of the whole process, so it moves for reasons of its own.
 */
export function watchListeners() {
  const { addEventListener, removeEventListener } = EventTarget.prototype
  const [targets, entriesOf] = [[], new WeakMap()]
  const entryFor = (type, listener, options) => [
    type,
    listener,
    !!(options?.capture ?? options === true),
  ]
  const forget = (target, entry) =>
    (entriesOf.get(target) ?? []).filter((old) => old.some((part, at) => part !== entry[at]))

  EventTarget.prototype.addEventListener = function (...args) {
    const [target, entry] = [this ?? window, entryFor(...args)]
    if (!entriesOf.has(target)) targets.push(new WeakRef(target))
    entriesOf.set(target, [...forget(target, entry), entry])
    addEventListener.apply(target, args)
  }
  EventTarget.prototype.removeEventListener = function (...args) {
    const target = this ?? window
    if (entriesOf.has(target)) entriesOf.set(target, forget(target, entryFor(...args)))
    removeEventListener.apply(target, args)
  }
  onTestFinished(() => {
    Object.assign(EventTarget.prototype, { addEventListener, removeEventListener })
  })
  return {
    freeze: () => void Object.assign(EventTarget.prototype, { addEventListener }),
    /** Those that are neither removed nor collected with their target. */
    count: () => targets.flatMap((target) => entriesOf.get(target.deref()) ?? []).length,
  }
}
