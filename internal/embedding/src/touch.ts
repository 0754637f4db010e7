import { isNode, nest, type Instance } from 'vdtree/target'
import { isTemplate } from 'vdtree-template'

/** Reads the arrays and the class and style objects in some output, as the renderer is about to, for a host that follows reads. */
export function touch(content: unknown, owner: Instance): void {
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
