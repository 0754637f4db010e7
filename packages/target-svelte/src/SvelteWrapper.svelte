<!--
  @component
  Shows a vdtree tree, or a component with `props`, with no element around it.

  ```svelte
  <SvelteWrapper dom={Greeter} props={{ name: 'Ada' }} />
  ```
-->
<script lang="ts" generics="T extends AnyComponent | Child">
  import type { Child } from 'vdtree'
  import { rootChild, type AnyComponent } from 'vdtree/target'
  import { installAll } from './features.js'
  import { noteSnippets, withSnippets } from './snippets.js'
  import Tree from './Tree.svelte'
  import type { SvelteWrapperProps } from './types.js'

  installAll()
  const { dom, props, ...snippets }: SvelteWrapperProps<T> = $props()
  const hasProps = $derived(!!props || Object.keys(snippets).length > 0)
</script>

<Tree
  read={() =>
    rootChild(dom, hasProps ? { ...noteSnippets(props), ...withSnippets(snippets) } : undefined)}
/>
