// Next.js's router brings a React of its own, so this builds the same pages without it. StrictMode needs development.
import { cpSync } from 'node:fs'
import { build } from 'esbuild'

cpSync('../next/app', 'app', { recursive: true })
const shared = {
  bundle: true,
  format: 'esm',
  jsx: 'automatic',
  outdir: 'dist',
  alias: { 'next/link': './link.jsx' },
}
await build({ ...shared, entryPoints: ['client.jsx'] })
await build({
  ...shared,
  entryPoints: ['server.jsx'],
  platform: 'node',
  external: ['react', 'react-dom'],
})
