// A server renders each component once. So there, and again while hydrating, what a boundary holds
// is rendered ahead of Vue, to learn whether the fallback is wanted.

import { isNode, type ComponentNode, type Scope } from 'vdtree/target'
import { api } from './api'
import type { VueInstance } from './instance'
import type { Place } from './place'

/** Returns whether the instance's output is a boundary, whose content has now rendered. */
export function surveyBoundary(
  instance: VueInstance,
  node: ComponentNode,
  scope: Scope | undefined,
  place: Place,
): boolean {
  const { output, survey, ahead } = instance
  if (ahead || !isNode(output) || (output.kind !== 'catch' && output.kind !== 'gate')) return false
  const inner = (instance.survey = (output.kind === 'catch' && survey) || { foundAsync: false })
  try {
    api.convertOutput(instance, place)
  } catch (error) {
    if (output.kind === 'gate') throw error
    output.props.onError(error)
    instance.ahead = undefined
    instance.survey = survey
    instance.refresh(node, scope)
    return surveyBoundary(instance, node, scope, place)
  } finally {
    instance.survey = survey
  }
  instance.unfinished = output.kind === 'gate' && inner.foundAsync
  return true
}

export function renderAhead(node: ComponentNode, parent: VueInstance, place: Place): void {
  const instance = new api.VueInstance(node, parent, parent.root)
  const ahead = (parent.ahead ??= new Map<ComponentNode, VueInstance[]>())
  if (!ahead.has(node)) ahead.set(node, [])
  ahead.get(node)!.push(instance)
  instance.fromServer = true
  instance.survey = parent.survey
  instance.refresh(node, parent.innerScope)
  if (!surveyBoundary(instance, node, parent.innerScope, place)) api.convertOutput(instance, place)
  instance.survey = undefined
}
