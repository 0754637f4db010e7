<script lang="ts">
  import type { HTMLAnchorAttributes } from 'svelte/elements'

  const { children, ...rest }: HTMLAnchorAttributes = $props()
</script>

<a {...rest}>{@render children?.()}</a>
