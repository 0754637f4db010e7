declare module 'virtual:vdtree-hosts' {
  /** Those that the project has installed. */
  export const hosts: import('./host').Host[]
  /** Set for a library that is written in React. */
  export const fromReact: typeof import('./from-react') | undefined
  /** The same as users of the built library, if the plugin has `built`. */
  export const consumers:
    | {
        consumer: import('./consumer/page').Consumer
        loadServer?(): Promise<{ print: import('./consumer/page').Print }>
      }[]
    | undefined
}

declare module 'virtual:vdtree-built/faces' {
  /** What the build knows of one of the library's components. */
  export interface Face {
    /** The component as it is written. */
    component: unknown
    /** In a library that is written in React: React's component, of which `component` is the conversion. */
    type?: unknown
    title: string
    /** The name of its custom element. */
    tag: string | undefined
    kinds: Record<string, 'value' | 'content' | 'slot' | 'component' | 'event' | 'bound'>
    /** The callbacks that take several arguments. */
    withArguments: string[]
    hasMethods: boolean
    /** It uses `AsChild`. */
    lends: boolean
  }
  export const faces: Face[]
  export const isTest: boolean
  /** Follows the name of each custom element, where Angular's components have those names. */
  export const tagEnding: string
  /** The names of attributes and events in camel case, by those in lower case. */
  export const camel: Map<string, string>
}

declare module 'virtual:vdtree-built/*' {
  /** A target's components, in the order of `faces`. */
  const components: unknown[]
  export default components
}

declare module 'virtual:vdtree-svelte-app' {
  const App: import('svelte').Component<{ page: object; tools: object }>
  export default App
}

declare module 'vdtree-element/#built' {
  export function defineElement(...args: unknown[]): CustomElementConstructor
}

declare module 'virtual:vdtree-examples' {
  /** Each module of examples, by its URL. */
  export const modules: Record<string, Record<string, unknown>>
  export const title: string
  export const pattern: string
}
