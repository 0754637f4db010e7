<script>
  import { sections } from '../data.js'
  import Section from './Section.svelte'
</script>

<!-- prettier-ignore -->
<article>{#each sections as section (section.id)}<Section {section} />{/each}</article>
