// `imports` in package.json picks `browser.ts` or `server.ts`, so neither reaches the other's bundle.
declare module '#solid-platform' {
  /** Whether a value is what Solid's JSX makes here. */
  export function isMade(value: object): boolean
  /** Shows a tree, and returns what a Solid component does. */
  export function createPlace(options: import('./place').PlaceOptions): unknown
}
