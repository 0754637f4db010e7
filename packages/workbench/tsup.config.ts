import { library } from '../../tsup.base'

const HOSTS = ['angular', 'dom', 'element', 'react', 'solid', 'svelte', 'vue'].map(
  (name) => `hosts/${name}`,
)

export default {
  ...library('index', 'page', 'testing', 'vite', ...HOSTS),
  dts: {
    entry: ['src/index.ts', 'src/testing.ts', 'src/vite.ts'],
    compilerOptions: { noCheck: true },
  },
  external: [/^(node|virtual):/, /^(react|react-dom|solid-js|svelte|vue|@angular)(\/|$)/],
  removeNodeProtocol: false,
}
