/** An app that shows the components of `src/` in every host, beside a React component of its own. */
export const HOT_APP = {
  'tsconfig.json': '{ "compilerOptions": { "jsx": "react-jsx" } }',
  'hosts.config.js': `import { svelte } from '@sveltejs/vite-plugin-svelte'
    import vue from '@vitejs/plugin-vue'
    import documented from './vite.config.js'
    export default {
      plugins: [documented.plugins, svelte({ configFile: false }), vue()],
      server: { host: '127.0.0.1', port: +process.env.PORT, strictPort: true },
    }`,
  'index.html': `<link rel="icon" href="data:,"><p id="dom"></p><p id="react"></p><p id="svelte"></p><p id="vue"></p>
    <hot-all></hot-all><script type="module" src="main.js"></script>`,
  'main.js': `import { createElement } from 'react'
    import { createRoot } from 'react-dom/client'
    import { mount } from 'svelte'
    import { renderToDom } from 'vdtree-dom'
    import { defineElement } from 'vdtree-element'
    import { createApp } from 'vue'
    import SvelteApp from './App.svelte'
    import { App } from './App.tsx'
    import VueApp from './App.vue'
    import { All } from './src/All'
    const at = (id) => document.getElementById(id)
    renderToDom(All, at('dom'))
    createRoot(at('react')).render(createElement(App))
    mount(SvelteApp, { target: at('svelte') })
    createApp(VueApp).mount(at('vue'))
    defineElement('hot-all', All)`,
  'App.tsx': `import { toReactComponent } from 'vdtree-react'
    import { All } from './src/All'
    const Converted = toReactComponent(All)
    export const App = () => <span className="own"><Converted /></span>`,
  'App.svelte': `<script>import Wrapper from 'vdtree-svelte'; import { All } from './src/All'</script><Wrapper dom={All} />`,
  'App.vue': `<script setup>import Wrapper from 'vdtree-vue'; import { All } from './src/All'</script>
    <template><Wrapper :dom="All" /></template>`,
  'src/All.tsx': `import Hooked, { Classy, Counter, Inline, Provided } from './counters'
    export const All = () => <>{Counter}<Hooked /><Provided><Inline /></Provided><Classy /></>`,
  'src/use-word.ts': `export function useWord() { return '' }`,
  'src/counters.tsx': `import { Component, createContext, memo, useCallback, useContext, useState, withState } from 'vdtree'
    import { useWord } from './use-word'

    const Word = createContext('')

    export const Counter = withState(0, (n) => <button onclick={() => n.update((n) => n + 1)}>old {n.get()}</button>)

    export default function Hooked() {
      const [n, setN] = useState(0)
      const add = useCallback(() => setN((n) => n + 1), [])
      return <button onclick={add}>{useWord()}old {n}</button>
    }

    export const Provided = ({ children }: any) => <Word.Provider value="old">{children}</Word.Provider>

    export const Inline = memo(() =>
      withState(0, (n) => <button title="old" onclick={() => n.update((n) => n + 1)}>{useContext(Word)} {n.get()}</button>),
    )

    export class Classy extends Component<{}, { n: number }> {
      state = { n: 0 }
      render() {
        return <button onclick={() => this.setState(({ n }) => ({ n: n + 1 }))}>old {this.state.n}</button>
      }
    }`,
}
