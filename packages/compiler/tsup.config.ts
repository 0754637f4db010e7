import type { BuildOptions } from 'esbuild'
import { library, withRulesApart } from '../../tsup.base'

const TYPES = ['angular', 'element', 'react', 'solid', 'svelte', 'trees', 'vue'].map(
  (host) => `types/${host}`,
)

export default [
  {
    ...library('cli', 'preview', 'vite'),
    platform: 'node',
    dts: { entry: 'src/vite.ts', compilerOptions: { noCheck: true } },
    clean: ['!runtime/**'],
    noExternal: ['typescript'],
    esbuildOptions: (options: BuildOptions) => {
      options.alias = { typescript: './src/common/typescript.ts' }
    },
  },
  // These run in users' pages, and are copied or served one file at a time.
  withRulesApart({
    ...library(),
    entry: ['compiled', 'host', 'hot', 'parts', ...TYPES].map((name) => `runtime/${name}.ts`),
    outDir: 'dist/runtime',
    splitting: false,
    external: ['react'],
  }),
]
