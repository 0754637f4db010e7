/** One of vdtree's own helpers, which messages leave out. As a pure call, it leaves a bundler free to drop it. */
export const unnamed = <T extends object>(component: T): T =>
  Object.assign(component, { displayName: '' })
