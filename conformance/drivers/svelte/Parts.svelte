<script module>
  import { toSvelteComponent } from 'vdtree-svelte'

  const converted = new WeakMap()

  function convert(component) {
    if (!converted.has(component)) converted.set(component, toSvelteComponent(component))
    return converted.get(component)
  }
</script>

<script>
  import HostContext from './HostContext.svelte'
  import HostCounter from './HostCounter.svelte'
  import Parts from './Parts.svelte'

  const { parts } = $props()
</script>

{#each parts as part, index (part.key ?? index)}
  {#if part.kind === 'text'}
    {part.value}
  {:else if part.kind === 'context'}
    <HostContext value={part.value}><Parts parts={part.children} /></HostContext>
  {:else if part.kind === 'counter'}
    <HostCounter id={part.id} />
  {:else if part.kind === 'element' && part.tag === 'button'}
    <button id={part.id} onclick={part.onclick}><Parts parts={part.children} /></button>
  {:else if part.kind === 'element' && part.tag === 'svg'}
    <svg><Parts parts={part.children} /></svg>
  {:else if part.kind === 'element'}
    <!-- Written out, as Svelte delegates the events only of an element that it knows. -->
    <!-- svelte-ignore a11y_click_events_have_key_events, a11y_no_static_element_interactions -->
    <div id={part.id} onclick={part.onclick}><Parts parts={part.children} /></div>
  {:else}
    {@const Converted = convert(part.component)}
    {#if part.footer}
      <Converted {...part.props}>
        <Parts parts={part.children} />
        {#snippet footer()}<Parts parts={part.footer} />{/snippet}
      </Converted>
    {:else if part.children.length}
      <Converted {...part.props}><Parts parts={part.children} /></Converted>
    {:else}
      <Converted {...part.props} />
    {/if}
  {/if}
{/each}
