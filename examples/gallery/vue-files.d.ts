// vue-tsc checks these files, and svelte-check the gallery that imports them.
declare module '*.vue' {
  const component: import('vue').Component
  export default component
}
