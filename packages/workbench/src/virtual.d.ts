declare module 'virtual:vdtree-hosts' {
  /** Those that the project has installed. */
  export const hosts: import('./host').Host[]
}

declare module 'virtual:vdtree-examples' {
  /** Each module of examples, by its URL. */
  export const modules: Record<string, Record<string, unknown>>
  export const title: string
  export const pattern: string
}
