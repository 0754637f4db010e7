import { library } from '../../tsup.base'

const HOSTS = ['dom', 'element', 'react', 'svelte', 'vue'].map((name) => `hosts/${name}`)

export default {
  ...library('index', 'page', 'testing', 'vite', ...HOSTS),
  dts: {
    entry: ['src/index.ts', 'src/testing.ts', 'src/vite.ts'],
    compilerOptions: { noCheck: true },
  },
  external: [/^(node|virtual):/, /^(react|react-dom|svelte|vue)(\/|$)/],
  removeNodeProtocol: false,
}
