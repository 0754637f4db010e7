import { createState, h, type Tree } from 'vdtree'
import { batch, fail, identityOf, Instance, itemsOf, queueRender } from 'vdtree/target'
import { raise, resolveChild, rootChild, rootNode } from 'vdtree/target'
import type { ComponentNode, Scope } from 'vdtree/target'

class TextInstance extends Instance {
  /** The components in its output, by their place. */
  private inner = new Map<string, TextInstance>()

  constructor(
    node: ComponentNode,
    parent: TextInstance | undefined,
    readonly rerender: () => void,
  ) {
    super(node, parent)
  }

  override id(): string {
    return this.parent ? super.id() : 'text'
  }

  protected schedule(): void {
    queueRender(this)
  }

  protected uncaught(error: unknown): void {
    raise(error)
  }

  show(node: ComponentNode, scope: Scope | undefined): string {
    if (this.accept(node, scope)) this.render()
    const old = this.inner
    this.inner = new Map()
    const text = this.print(this.output, '', old)
    for (const [place, instance] of old) if (this.inner.get(place) !== instance) instance.release()
    this.commit()
    return text
  }

  override release(): void {
    super.release()
    for (const instance of this.inner.values()) instance.release()
  }

  private print(content: unknown, place: string, old: Map<string, TextInstance>): string {
    const texts = (itemsOf(content) ?? [content]).map((item, index) => {
      const node = resolveChild(item, this)
      if (typeof node === 'string') return node
      const at = `${place}/${node.key === undefined ? index : `key ${node.key}`}`
      if (node.kind === 'element' || node.kind === 'fragment')
        return this.print(node.content, at, old)
      if (node.kind !== 'component') return fail(`text cannot show a ${node.kind}`, this)
      let instance = old.get(at)
      if (!instance || identityOf(instance.node) !== identityOf(node))
        instance = new TextInstance(node, this, this.rerender)
      this.inner.set(at, instance)
      return instance.show(node, this.innerScope)
    })
    return texts.join('')
  }
}

function watchText(tree: Tree, onText: (text: string) => void): () => void {
  const node = rootNode(rootChild(tree))
  const root: TextInstance = new TextInstance(node, undefined, () =>
    onText(root.show(node, undefined)),
  )
  batch(root.rerender)
  return () => root.release()
}

const word = createState('a')
watchText(() => h('p', null, word.get()), console.log)
word.set('b')
