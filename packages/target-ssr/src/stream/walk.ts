import { isTemplate, textIn, type TemplateNode } from 'vdtree-template'
import {
  ASYNC_MARK,
  checkKeys,
  development,
  FALLBACK_MARK,
  fieldStart,
  itemsOf,
  lazyItemsOf,
  nest,
  resolveChild,
  tagRuleOf,
  taskOf,
} from 'vdtree/target'
import type { CatchNode, ComponentNode, ElementNode, GateNode } from 'vdtree/target'
import { printStartTag } from '../attributes'
import { contentOf, dropsNewline, printAnyElement, printElement } from '../element'
import { escapeAttribute } from '../escape'
import { ServerInstance } from '../instance'
import { mark, placeInside, type Place } from '../place'
import { print } from '../print'
import { placeAt, stepsOf } from '../template'
import type { Render } from './render'
import { KEEP_NEWLINE, type Deferred, type Guard, type Segment } from './segment'

type Work = Generator<void, void, void>

/** Where output goes. */
export interface Target {
  render: Render
  segment: Segment
  /** Inside an element that is printed as a whole, where nothing can be swapped in later. */
  isWhole: boolean
}

/** Renders a child into a segment, as `print` does into a string, and yields whenever it should pause. */
export function* walk(child: unknown, owner: ServerInstance, place: Place, to: Target): Work {
  // Only a stream has a reader to set the pace, and so can take an iterator of any length.
  const items = to.render.isStream ? lazyItemsOf(child) : itemsOf(child, owner)
  if (items) {
    if (development && process.env.NODE_ENV !== 'production' && Array.isArray(items))
      checkKeys(items, owner)
    nest(owner)
    for (const item of items) {
      if (to.render.shouldPause || to.segment.isDiscarded) yield
      yield* walk(item, owner, place, to)
    }
    return void owner.nesting--
  }
  const node = resolveChild(child, owner)
  if (typeof node === 'string') return to.render.write(to.segment, print(node, owner, place))
  switch (node.kind) {
    case 'element':
      return yield* isTemplate(node) && !place.isRawText
        ? walkTemplate(node, owner, place, to)
        : walkElement(node, owner, place, to)
    case 'component':
      return yield* walkComponent(node, owner, place, to)
    case 'fragment':
      return yield* walk(node.content, owner, place, to)
    case 'catch':
      return walkCatch(node, owner, place, to)
    case 'gate':
      return yield* walkGate(node, owner, place, to)
    case 'raw':
    case 'portal':
    case 'host':
      return to.render.write(to.segment, print(node, owner, place))
  }
}

function wrapperFor(place: Place): string | undefined {
  return place.namespace === 'html' ? undefined : place.namespace
}

function* walkTemplate(
  { template, values }: TemplateNode,
  owner: ServerInstance,
  around: Place,
  to: Target,
): Work {
  let html = ''
  nest(owner)
  for (const step of stepsOf(template, around, owner)) {
    const { attribute, hole } = step
    const value = values[hole]
    html += step.text
    if (attribute) {
      const text = textIn(attribute, value, owner)
      if (text !== null)
        html +=
          text === true ? ` ${attribute.name}` : ` ${attribute.name}="${escapeAttribute(text)}"`
    } else if (step.isInQuotes) html += escapeAttribute(value as string)
    else if (Object(value) !== value) html += print(value, owner, around)
    else {
      to.render.write(to.segment, html)
      html = ''
      yield* walk(value, owner, placeAt(step, around), to)
    }
  }
  owner.nesting--
  to.render.write(to.segment, html)
}

function* walkElement(node: ElementNode, owner: ServerInstance, around: Place, to: Target): Work {
  const { render, segment } = to
  const { props, content } = node
  const tag = tagRuleOf(node.tag, owner)
  if (tag.isVoid || content == null || typeof content === 'string' || typeof content === 'number') {
    return render.write(segment, printElement(node, owner, around, print))
  }
  const start = tag.isField ? fieldStart(tag, props) : undefined
  const inside = placeInside(tag, props, start, around)
  if (inside.isText || tag.name === 'option') {
    const whole = render.open(segment, segment.guard, (inner) =>
      walk(content, owner, inside, { render, segment: inner, isWhole: true }),
    )
    // Printed now too, so that a bad prop fails here, inside its `ErrorBoundary`.
    printAnyElement(node, owner, around, print, '')
    render.write(segment, {
      kind: 'whole',
      content: whole,
      finish: (html) => printAnyElement(node, owner, around, print, html),
    })
    return render.advanceFully(whole)
  }
  render.write(segment, printStartTag(`<${node.tag}`, tag, props, start, owner))
  if (dropsNewline(tag, around)) render.write(segment, KEEP_NEWLINE)
  // An array of children is a level itself.
  const level = +!Array.isArray(content)
  if (level) nest(owner)
  yield* walk(contentOf(node, tag), owner, inside, to)
  owner.nesting -= level
  render.write(segment, `</${node.tag}>`)
}

function* walkComponent(
  node: ComponentNode,
  owner: ServerInstance,
  place: Place,
  to: Target,
): Work {
  const { render, segment } = to
  const instance = new ServerInstance(node, owner, owner.host)
  const scope = owner.innerScope
  const task = taskOf(node)
  if (!task) return yield* walkOutput(segment)

  function* walkOutput(hole: Segment): Work {
    const output = instance.run(scope)
    const { suspended } = instance
    if (suspended) render.write(hole, render.open(hole, hole.guard, walkOutput, suspended.settled))
    else yield* walk(output, instance, place, hole === segment ? to : { ...to, segment: hole })
  }

  function* walkResult(hole: Segment): Work {
    const { omitsMarks } = owner.host
    if (!omitsMarks) render.write(hole, mark(ASYNC_MARK, place))
    yield* walk(instance.run(scope), instance, place, { ...to, segment: hole })
    if (!omitsMarks) render.write(hole, mark(`/${ASYNC_MARK}`, place))
  }
  if (task.state !== 'pending') return yield* walkResult(segment)
  render.write(segment, render.open(segment, segment.guard, walkResult, task.settled))
}

function walkCatch(node: CatchNode, owner: ServerInstance, place: Place, to: Target): void {
  const { render, segment } = to
  const guard: Guard = {
    kind: 'guard',
    content: segment,
    outer: segment.guard,
    deferred: [],
    state: 'held',
    wrapper: wrapperFor(place),
    fallback: (error, parent) =>
      render.open(parent, guard.outer, function* (inner) {
        node.props.onError(error)
        yield* walk(owner.run(owner.scope), owner, place, { ...to, segment: inner })
      }),
  }
  guard.content = render.open(segment, guard, (inner) =>
    walk(node.content, owner, place, { ...to, segment: inner }),
  )
  render.write(segment, guard)
  render.advanceFully(guard.content)
  // The content may have failed, and then this is the fallback.
  render.advanceFully(guard.content)
}

function* walkGate(node: GateNode, owner: ServerInstance, place: Place, to: Target): Work {
  const { render, segment } = to
  if (!render.isStream || to.isWhole) return yield* walk(node.content, owner, place, to)

  const content = render.open(undefined, segment.guard, (inner) =>
    walk(node.content, owner, place, { ...to, segment: inner }),
  )
  render.advance(content)
  render.advanceFully(content)
  if (segment.isDiscarded) return render.discard(content)
  if (!content.blocked) {
    content.moveTo(segment)
    return render.write(segment, content)
  }
  const deferred: Deferred = {
    content,
    mark: render.newMark(FALLBACK_MARK),
    wrapper: wrapperFor(place),
    state: 'unannounced',
  }
  for (let guard = segment.guard; guard; guard = guard.outer) guard.deferred.push(deferred)
  render.write(segment, mark(deferred.mark, place))
  yield* walk(node.props.fallback, owner, place, to)
  render.write(segment, mark(`/${deferred.mark}`, place))
  render.write(segment, { kind: 'announcement', deferred })
}
