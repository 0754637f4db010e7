<script>
  import { getContext } from 'svelte'

  const { name } = $props()
  const tabs = getContext('tabs')
</script>

<button
  type="button"
  aria-pressed={(tabs?.chosen ?? 'a') === name}
  onclick={() => tabs && (tabs.chosen = name)}
>
  {name}
</button>
