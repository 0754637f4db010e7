import { isNode, nest, type Instance } from 'vdtree/target'
import { isTemplate } from './shared.js'

/** Reads the arrays and the class and style objects in some output, as the renderer is about to. */
function touch(content: unknown, owner: Instance): void {
  if (typeof content !== 'object' || !content) return
  if (Array.isArray(content)) {
    nest(owner)
    for (const item of content) touch(item, owner)
    return void owner.nesting--
  }
  if (!isNode(content)) return void Object.values(content)
  if (content.kind === 'component') return
  if (isTemplate(content)) return touch(content.values, owner)
  const { props } = content as { props: Record<string, unknown> }
  touch(props.style, owner)
  touch(props.class ?? props.className, owner)
  touch(Array.isArray(content.content) ? content.content : [content.content], owner)
}

/**
 * Renders inside a Svelte effect, so that the component follows the `$state` that it reads,
 * however deep in its props, and the objects keep their identity.
 */
export function track(instance: Instance): () => void {
  let outcome: { error: unknown } | 'rendered' | undefined
  const stop = $effect.root(() => {
    $effect.pre(() => {
      if (outcome) return instance.invalidate()
      try {
        instance.render()
        touch(instance.output, instance)
        outcome = 'rendered'
      } catch (error) {
        outcome = { error }
      }
    })
  })
  if (typeof outcome !== 'object') return stop
  stop()
  throw outcome.error
}
