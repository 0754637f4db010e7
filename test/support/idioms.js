import { join } from 'node:path'
import { IS_NEWEST } from '../settings/apps.js'
import { ROOT, run } from './site.js'

/** The folder of the newest Solid and Angular, if they are to be used. */
export const newest = IS_NEWEST ? join(ROOT, 'test/newest') : undefined
export const at = (file) => join(ROOT, 'test/idioms', file)
export const SOLID_VERSION = { 'solid-version': at(`solid-${IS_NEWEST ? 2 : 1}.js`) }

/** Builds the library of test/idioms as `ui` in a folder. */
export function buildLibrary(folder) {
  const flags = ['--out', join(folder, 'ui'), '--targets', 'angular,solid']
  return run(
    ROOT,
    'node',
    'packages/compiler/bin/vdtree.js',
    'build',
    at('library/index.tsx'),
    ...flags,
  )
}
