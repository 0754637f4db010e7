export { default as Counter } from './Counter.svelte'
export { default as Probe } from './Probe.svelte'
export { default as WithRef } from './WithRef.svelte'
