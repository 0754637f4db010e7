import { resolve } from 'node:path'
import { library, withRulesApart } from '../../tsup.base'

export default [
  withRulesApart({ ...library('index', 'built', 'compiled', 'lean'), clean: ['!late.*'] }),
  {
    ...library(),
    entry: { late: 'src/late/index.ts' },
    dts: false,
    clean: false,
    noExternal: [/^react/],
    esbuildPlugins: [
      {
        name: 'late',
        setup: (bundler) =>
          bundler.onResolve({ filter: /^react/ }, () => ({ path: resolve('src/late/api.ts') })),
      },
    ],
  },
]
