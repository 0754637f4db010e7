import { fileURLToPath } from 'node:url'

export default {
  turbopack: { root: fileURLToPath(new URL('../../..', import.meta.url)) },
  // `npm run typecheck` checks the examples together.
  typescript: { ignoreBuildErrors: true },
}
