import { createState, type Binding, type Child } from 'vdtree'

/** What a host's app shows. Its variables are the bindings in the tree, and it renders again when one of them changes. */
export class Page {
  /** Counts the changes. Each host follows it in its own way. */
  readonly version = createState(0)
  private readonly followed = new Map<Binding<unknown>, () => void>()

  constructor(
    public tree: Child,
    /** Starts its ids. */
    readonly id: string,
    readonly onError: (error: unknown) => void,
  ) {}

  show(tree: Child): void {
    this.tree = tree
    // The next render reads them again, and a binding may be a new object each time.
    this.close()
    this.version.update((count) => count + 1)
  }

  read(binding: Binding<unknown>): unknown {
    if (!this.followed.has(binding)) {
      let isNews = false
      this.followed.set(
        binding,
        binding.subscribe(() => isNews && this.show(this.tree)),
      )
      isNews = true
    }
    return binding.get()
  }

  close(): void {
    for (const stop of this.followed.values()) stop()
    this.followed.clear()
  }
}

/** An app in one host, which uses the built library as that host's users do. */
export interface Consumer {
  name: string
  /** Imports what `mount` needs, so that no test's time goes on that. */
  load?(): Promise<unknown>
  /** Starts the app, and gives the function that ends it. With `printed`, it hydrates what `print` has given. */
  mount(page: Page, target: HTMLElement, printed?: string): Promise<() => void>
}

/** The app's HTML, from the host's own server renderer. */
export type Print = (page: Page) => string | Promise<string>
