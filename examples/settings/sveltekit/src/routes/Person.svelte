<script lang="ts">
  const props: { class: string } = $props()
</script>

<svg {...props} viewBox="0 0 16 16" fill="currentColor" aria-hidden="true">
  <path d="M8 1a3 3 0 0 1 0 7 3 3 0 0 1 0-7M2 15a6 5 0 0 1 12 0" />
</svg>
