import { library } from '../../tsup.base'

export default [
  {
    ...library('cli', 'vite'),
    platform: 'node',
    dts: { entry: 'src/vite.ts', compilerOptions: { noCheck: true } },
    clean: ['!runtime/**'],
  },
  // These run in users' pages, and are copied or served one file at a time.
  { ...library('runtime/host', 'runtime/hot'), outDir: 'dist/runtime', splitting: false },
]
