import { svelte } from '@sveltejs/vite-plugin-svelte'
import vue from '@vitejs/plugin-vue'
import workbench from 'vdtree-workbench/vite'
import { defineConfig } from 'vite'
import { playgroundFrame } from './playground/frame/plugin.js'

const pages = [
  'index.html',
  'playground/index.html',
  ...['vanilla', 'react', 'svelte', 'vue'].map((app) => `apps/${app}/index.html`),
]

// tsconfig.json makes vdtree's JSX the default. The React files choose React's with a pragma.
export default defineConfig({
  root: import.meta.dirname,
  base: './',
  plugins: [
    // Angular would bring its compiler, which is larger than all the rest.
    workbench({ include: ['components/**', 'gallery/**'], without: ['angular'] }),
    svelte({ configFile: false }),
    vue(),
    playgroundFrame(),
  ],
  server: { host: '127.0.0.1' },
  preview: { host: '127.0.0.1' },
  build: {
    rolldownOptions: { input: pages.map((page) => `${import.meta.dirname}/${page}`) },
    // The playground's compiler has TypeScript in it.
    chunkSizeWarningLimit: 5000,
  },
  optimizeDeps: {
    // Found only when its worker starts, these would make Vite reload the page.
    include: ['typescript', 'magic-string'],
    // Vite's cache would not see that vdtree has been built again.
    force: true,
  },
})
