<script lang="ts">
  import { useCounter, useDouble, useTheme } from 'my-ui/svelte'

  const theme = useTheme()
  const counter = useCounter(useDouble(1))
</script>

<button id="themed" onclick={counter.add}>{theme.current} {counter.count}</button>
