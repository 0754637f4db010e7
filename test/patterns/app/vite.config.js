import { svelte } from '@sveltejs/vite-plugin-svelte'
import vue from '@vitejs/plugin-vue'

export default ({ isSsrBuild }) => ({
  base: './',
  plugins: [svelte({ configFile: false }), vue()],
  build: isSsrBuild
    ? {}
    : {
        rolldownOptions: {
          input: ['react', 'svelte', 'vue', 'element'].map((host) => `${host}.html`),
        },
      },
})
