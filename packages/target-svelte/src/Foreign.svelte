<!-- A Svelte component that an author uses as a tag. -->
<script lang="ts" module>
  import type { Component } from 'svelte'
  import Tree from './Tree.svelte'

  export { foreign }
</script>

{#snippet foreign(Tag: Component<object>, props: object, content: unknown)}
  {#snippet children()}<Tree read={() => [content]} />{/snippet}
  <Tag {...content === undefined ? props : { ...props, children }} />
{/snippet}
