import { namespaceIn, type ElementNode, type Namespace } from 'vdtree/target'

const DRAWN = /^(g|path|circle|rect|(poly)?line|polygon|ellipse|text|tspan|use|defs|stop)$/

/** The namespace of a tree whose host makes it before it has a parent. */
export class Guess {
  private known: Namespace | undefined
  private readonly guesses = new Set<Namespace>()

  constructor(private readonly parent: () => ParentNode | null | undefined) {}

  /** That of a top-level element. */
  readonly of = ({ tag }: ElementNode): Namespace => {
    const guess = this.known ?? (DRAWN.test(tag) ? 'svg' : 'html')
    this.guesses.add(guess)
    return guess
  }

  /** Looks at the parent, if there is one by now. A wrong guess costs a second mount. */
  wasWrong(): boolean {
    const parent = !this.known && this.parent()
    if (parent) this.guesses.delete((this.known = namespaceIn(parent)))
    return !!parent && this.guesses.size > 0
  }
}
