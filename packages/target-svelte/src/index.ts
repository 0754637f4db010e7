export { toSvelteComponent } from './component.js'
export { default, default as SvelteWrapper } from './SvelteWrapper.svelte'
export type { SveltePropsOf, SvelteWrapperProps } from './types.js'
