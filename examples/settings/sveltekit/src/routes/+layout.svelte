<script lang="ts">
  import 'demo-ui/style.css'
  import { Theme, Toaster } from 'demo-ui/svelte'

  const { children } = $props()
</script>

<Theme>
  <main class="ui-page"><Toaster>{@render children()}</Toaster></main>
</Theme>
