import { library } from '../../tsup.base'

const NAMES = ['angular', 'dom', 'element', 'react', 'solid', 'svelte', 'vue']
const HOSTS = NAMES.map((name) => `hosts/${name}`)
const CONSUMERS = [...NAMES, 'define', 'angular-server', 'solid-server', 'svelte-server'].map(
  (name) => `consumer/${name}`,
)

export default {
  ...library('index', 'from-react', 'page', 'testing', 'vite', ...HOSTS, ...CONSUMERS),
  dts: {
    entry: ['src/index.ts', 'src/testing.ts', 'src/vite.ts'],
    compilerOptions: { noCheck: true },
  },
  external: [/^(node|virtual):/, /^(react|react-dom|solid-js|svelte|vue|@angular)(\/|$)/],
  removeNodeProtocol: false,
}
