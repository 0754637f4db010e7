import { join } from 'node:path'

// The apps share ../data.ts.
export default { turbopack: { root: join(import.meta.dirname, '..') } }
