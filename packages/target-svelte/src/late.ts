// What a snippet leaves to the page's own render: its head, and content that it has to wait for.
// Svelte has no public way to add either, so this rests on the renderer that a server's snippet is given.

interface Renderer {
  push(content: string | (() => Promise<string>)): void
  head?(render: (head: Renderer) => void): void
}

export interface Printed {
  head: string
  body: string
}

export class Late {
  private readonly results: PromiseLike<Printed>[] = []
  private head = ''

  constructor(private readonly id: string) {}

  /** The body of a render that is done. */
  take({ head, body }: Printed): string {
    this.head += head
    return body
  }

  /** A stand-in for the body of one that is not. */
  later(result: PromiseLike<Printed>): string {
    return `<!--${this.id}?${this.results.push(result) - 1}-->`
  }

  /** Call it just before the tree's HTML is pushed, which is when the tree is rendered. */
  intercept(renderer: Renderer): void {
    const { push } = renderer
    if (!push || !renderer.head) return
    renderer.push = (content) => {
      if (typeof content !== 'string' || !content.includes(`<!--/${this.id}-->`))
        return push.call(renderer, content)
      renderer.push = push
      if (this.head) renderer.head!((head) => head.push(this.head))
      content.split(`<!--${this.id}?`).forEach((part, index) => {
        const [, number, rest] = index ? /^(\d+)-->([^]*)/.exec(part)! : []
        const result = index && this.results[+number!]
        if (result) {
          renderer.head!((head) => head.push(async () => (await result).head))
          renderer.push(async () => (await result).body)
        }
        renderer.push(rest ?? part)
      })
    }
  }
}
