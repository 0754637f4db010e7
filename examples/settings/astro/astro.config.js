import react from '@astrojs/react'
import svelte from '@astrojs/svelte'
import vue from '@astrojs/vue'
import vdtree from 'vdtree-astro'

// Only the page of three frameworks needs the other integrations.
export default { integrations: [react({ include: 'src/react/**' }), svelte(), vue(), vdtree()] }
