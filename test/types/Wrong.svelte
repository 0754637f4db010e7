<script lang="ts">
  import SvelteWrapper, { toSvelteComponent } from 'vdtree-svelte'
  import { Greeter } from './components.js'

  const SvelteGreeter = toSvelteComponent(Greeter)
</script>

<SvelteWrapper dom={Greeter} props={{ name: 1 }} />
<SvelteWrapper dom={Greeter} />
<SvelteGreeter name={1} />
