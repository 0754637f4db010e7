// `imports` in package.json picks `browser.svelte.ts` or `server.ts`, so neither reaches the other's bundle.
declare module '#platform' {
  export function createPlace(
    options: import('./place.js').PlaceOptions,
  ): import('./place.js').TreeView
}
