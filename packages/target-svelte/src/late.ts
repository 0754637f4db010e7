// What a snippet leaves to the page's own render: its head, and content that it has to wait for.
// Svelte has no public way to add either, so this rests on the renderer that a server's snippet is given.

export interface Renderer {
  push(content: string | (() => Promise<string>)): void
  head(render: (head: Renderer) => void): void
}

export interface Output {
  head: string
  body: string
}

export class Late {
  private readonly results: PromiseLike<Output>[] = []
  private head = ''

  constructor(private readonly id: string) {}

  /** The body of a render that is done. */
  take({ head, body }: Output): string {
    this.head += head
    return body
  }

  /** A stand-in for the body of one that is not. */
  later(result: PromiseLike<Output>): string {
    return `<!--${this.id}?${this.results.push(result) - 1}-->`
  }

  /** Prints the tree's HTML, with each result in the place of its stand-in. */
  push(renderer: Renderer, html: string): void {
    if (this.head) renderer.head((head) => head.push(this.head))
    html.split(`<!--${this.id}?`).forEach((part, index) => {
      const [, number, rest] = index ? /^(\d+)-->([^]*)/.exec(part)! : []
      const result = index && this.results[+number!]
      if (result) {
        renderer.head((head) => head.push(async () => (await result).head))
        renderer.push(async () => (await result).body)
      }
      renderer.push(rest ?? part)
    })
  }
}
