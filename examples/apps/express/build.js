import { build } from 'esbuild'

const shared = { absWorkingDir: import.meta.dirname, bundle: true, format: 'esm', minify: true }

await build({ ...shared, entryPoints: ['client.tsx'], outdir: 'dist/public' })
await build({
  ...shared,
  entryPoints: ['server.tsx'],
  outdir: 'dist',
  platform: 'node',
  packages: 'external',
  minify: false,
})
