import { isNode, unhidden, type AnyNode, type Namespace } from 'vdtree/target'
import type { DomInstance } from './component'
import { longestIncreasing } from 'vdtree-renderer'
import { mend } from './mend'
import { listOf, mount, resolve } from './mount'
import { firstNode, lastNode, move, nextOf, parentOf, type Mounted } from './mounted'
import { isSame, patch, release, removeNodes } from './patch'

function keyOf(child: unknown): unknown {
  return isNode(child) ? child.key : undefined
}

/**
 * Makes a list of records show `content`, and returns the new list. Items with a key are matched by
 * it, the others by their index. `element` is given if the list is all of that element's children.
 */
export function patchList(
  old: Mounted[],
  content: unknown,
  element: Element | DocumentFragment | null,
  owner: DomInstance,
  namespace: Namespace,
): Mounted[] {
  if (old.length === 1 && isNode(content) && content.key === keyOf(old[0]!.node)) {
    old[0] = patch(old[0]!, content, owner, namespace)
    return old
  }
  const items = listOf(content, owner, !!element)
  const shared = Math.min(old.length, items.length)
  let start = 0
  let isCleared = false
  for (; start < shared; start++) {
    const item = items[start]
    if (keyOf(old[start]!.node) !== keyOf(item)) break
    if (!isCleared && isNode(item) && item.tag !== (old[start]!.node as AnyNode).tag) {
      clearAhead(old, items, start, owner, namespace)
      isCleared = true
    }
    const mounted = old[start]!
    const patched = patch(mounted, resolve(item, owner), owner, namespace)
    if (patched !== mounted) old[start] = patched
  }
  // Most updates keep the order, and end here without allocating.
  return start === old.length && start === items.length
    ? old
    : rearrange(old, items, start, element, owner, namespace)
}

/** Empties the places whose content is leaving, so that no cleanup finds what is coming beside it. */
function clearAhead(
  old: Mounted[],
  items: readonly unknown[],
  start: number,
  owner: DomInstance,
  namespace: Namespace,
): void {
  for (let index = start; index < old.length; index++) {
    const { node } = old[index]!
    const item = items[index]
    if (typeof node === 'string' || node.key !== undefined) continue
    if (isNode(item) ? !isSame(node, item) : Object(item) !== item)
      old[index] = patch(old[index]!, '', owner, namespace)
  }
}

function rearrange(
  old: Mounted[],
  items: readonly unknown[],
  start: number,
  element: Element | DocumentFragment | null,
  owner: DomInstance,
  namespace: Namespace,
): Mounted[] {
  mend(old, owner)
  clearAhead(old, items, start, owner, namespace)
  let oldEnd = old.length
  let end = items.length
  while (oldEnd > start && end > start) {
    const key = keyOf(items[end - 1])
    if (key === undefined || key !== keyOf(old[oldEnd - 1]!.node)) break
    oldEnd--
    end--
  }

  // `sources[i]` is the old index of the item at `start + i`, or -1 for a new one.
  const sources = new Int32Array(end - start).fill(-1)
  const leaving = match(old, oldEnd, items, start, sources)

  const last = old.length ? lastNode(old.at(-1)!) : null
  const parent = last ? parentOf(last) : element
  const isWhole =
    element &&
    leaving.length === old.length &&
    last &&
    !nextOf(last) &&
    !unhidden(firstNode(old[0]!)).previousSibling
  // A cleanup may remove the next sibling, so it is looked up after they have run.
  for (const mounted of leaving) release(mounted)
  const after = oldEnd < old.length ? firstNode(old[oldEnd]!) : last && nextOf(last)
  if (isWhole) unhidden(element).textContent = ''
  else for (const mounted of leaving) removeNodes(mounted)

  // Left to right, so that components render, and their effects run, in the order of the tree.
  const list = old.slice(0, start)
  const staying = longestIncreasing(sources)
  let nextStaying = 0
  for (let index = start; index < end; index++) {
    const node = resolve(items[index], owner)
    const source = sources[index - start]!
    const stayingAt = staying[nextStaying]
    if (stayingAt === index - start) nextStaying++
    else {
      const before = stayingAt === undefined ? after : firstNode(old[sources[stayingAt]!]!)
      if (source < 0) {
        list.push(mount(node, parent, before, owner, namespace))
        continue
      }
      move(old[source]!, parent, before)
    }
    list.push(patch(old[source]!, node, owner, namespace))
  }
  for (let index = end; index < items.length; index++) {
    list.push(patch(old[oldEnd + index - end]!, resolve(items[index], owner), owner, namespace))
  }
  return list
}

/** Fills in `sources`, and returns the old records that have no place any more. */
function match(
  old: Mounted[],
  oldEnd: number,
  items: readonly unknown[],
  start: number,
  sources: Int32Array,
): Mounted[] {
  if (start === oldEnd || !sources.length) return old.slice(start, oldEnd)
  // Most items of a list that changes in a few places are where they were, and need no look-up.
  const places = new Map<unknown, number>()
  for (let index = start + sources.length - 1; index >= start; index--) {
    const key = keyOf(items[index])
    if (index < oldEnd && key === keyOf(old[index]!.node)) sources[index - start] = index
    else if (key !== undefined) places.set(key, index)
  }
  const leaving: Mounted[] = []
  for (let index = start; index < oldEnd; index++) {
    if (sources[index - start] === index) continue
    const place = places.get(keyOf(old[index]!.node))
    // A place that is taken means a duplicate key.
    if (place !== undefined && sources[place - start] === -1) sources[place - start] = index
    else leaving.push(old[index]!)
  }
  return leaving
}
