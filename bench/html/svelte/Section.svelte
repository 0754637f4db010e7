<script>
  const { section } = $props()
</script>

<!-- prettier-ignore -->
<section><h2>{section.title}</h2>{#each section.paragraphs as text, n (n)}<p>{text}<em>Read on.</em></p>{/each}</section>
