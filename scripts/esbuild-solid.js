import { transformAsync } from '@babel/core'
import { readFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { join } from 'node:path'
import { installedIn } from './esbuild-installed.js'

/** Compiles Solid's JSX for esbuild. Solid 2 is installed in `folder`, if that is given. */
export function esbuildSolid(options, folder) {
  const find = createRequire(join(folder ?? import.meta.dirname, 'package.json')).resolve
  // Only when it is used, since Solid 2 may not be installed.
  const babel = () =>
    folder
      ? { plugins: [[find('@solidjs/babel-plugin'), options]] }
      : { presets: [[find('babel-preset-solid'), options]] }
  return {
    name: 'solid',
    setup(bundler) {
      installedIn(folder, /^(solid-js|@solidjs\/)/, (path) =>
        path.replace('solid-js/web', '@solidjs/web'),
      ).setup(bundler)
      bundler.onLoad({ filter: /\.jsx$/ }, async ({ path }) => ({
        contents: (await transformAsync(readFileSync(path, 'utf8'), { filename: path, ...babel() }))
          .code,
      }))
    },
  }
}
