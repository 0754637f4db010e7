import type { Scope } from 'vdtree/target'

export interface PlaceOptions {
  /** The same on the server and while hydrating. */
  id: string
  /** Svelte's contexts, for the snippets inside the tree. */
  context: Map<unknown, unknown>
  onError(error: unknown): void
}

/** Where a tree stands among Svelte's nodes. The server and the browser each have their own kind. */
export interface Place {
  /** The markup of the mark. A browser asks for it only if it is not hydrating. */
  markHtml(): string
  /** Gets what Svelte gives a snippet first: on a server, its renderer. */
  beforeMark?(renderer: unknown): void
  markAt(mark: ChildNode): void
  /** The value for the `{@html}` that follows the mark. */
  html(child: unknown, scope: Scope | undefined): string
  show(child: unknown, scope: Scope | undefined): void
  destroy(): void
}
