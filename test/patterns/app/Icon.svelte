<script lang="ts">
  const { class: name, size }: { class: string; size: number } = $props()
</script>

<svg class={name} width={size} aria-label="icon"></svg>
