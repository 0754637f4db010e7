import solid from '@solidjs/vite-plugin'

export default { plugins: [solid({ ssr: true })], build: { outDir: 'dist/client' } }
