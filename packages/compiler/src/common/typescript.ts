// Stands for `typescript` in the build. An `import` would have Node scan its 9 MB for the names of exports.
import { createRequire } from 'node:module'

export default createRequire(import.meta.url)('typescript')
