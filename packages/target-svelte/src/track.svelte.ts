import { isNode, type Instance } from 'vdtree/target'

/** Reads the arrays and the class and style objects in some output, as the renderer is about to. */
function touch(content: unknown): void {
  if (typeof content !== 'object' || !content) return
  if (Array.isArray(content)) return content.forEach(touch)
  if (!isNode(content)) return void Object.values(content)
  if (content.kind === 'component') return
  const { props } = content as { props: Record<string, unknown> }
  touch(props.style)
  touch(props.class ?? props.className)
  touch(content.content)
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
        touch(instance.output)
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
