import { transformAsync } from '@babel/core'
import { readFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { join } from 'node:path'
import { installedIn } from './esbuild-installed.js'

const finder = (folder = import.meta.dirname) => createRequire(join(folder, 'package.json')).resolve

export const isSolidTwo = (folder) =>
  JSON.parse(readFileSync(finder(folder)('solid-js/package.json'))).version.startsWith('2.')

/** Compiles Solid's JSX for esbuild. Another Solid is installed in `folder`, if that is given. */
export function esbuildSolid(options, folder) {
  const find = finder(folder)
  // Only when it is used, since Solid 2 may not be installed.
  const babel = () =>
    isSolidTwo(folder)
      ? { plugins: [[find('@solidjs/babel-plugin'), options]] }
      : { presets: [[find('babel-preset-solid'), options]] }
  return {
    name: 'solid',
    setup(bundler) {
      installedIn(folder, /^(solid-js|@solidjs\/)/, (path) =>
        isSolidTwo(folder) ? path.replace('solid-js/web', '@solidjs/web') : path,
      ).setup(bundler)
      bundler.onLoad({ filter: /\.jsx$/ }, async ({ path }) => ({
        contents: (await transformAsync(readFileSync(path, 'utf8'), { filename: path, ...babel() }))
          .code,
      }))
    },
  }
}
