export * from './app.svelte.js'
