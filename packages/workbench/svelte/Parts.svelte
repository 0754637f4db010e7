<script>
  import Parts from './Parts.svelte'
  import Use from './Use.svelte'

  const { content, app } = $props()
</script>

{#each app.tools.partsOf(content) as part (part.key)}
  {#if part.kind === 'text'}
    {part.text}
  {:else if part.kind === 'element'}
    <svelte:element this={part.tag} {...part.attributes} {...{ onclick: part.onclick }}>
      <Parts content={part.content} {app} />
    </svelte:element>
  {:else}
    <Use use={part} {app} />
  {/if}
{/each}
