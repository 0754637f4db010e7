// Bundles a few lines of a consumer's code for one host.
import { build } from 'esbuild'
import { join } from 'node:path'
import { esbuildSolid } from '../../scripts/esbuild-solid.js'
import { esbuildSvelte } from '../../scripts/esbuild-svelte.js'
import { writeFiles } from '../support/samples.js'
import { ROOT } from '../support/site.js'
import { options as forVue } from '../twins/vue/write.js'

const MAIN = "document.querySelector('main')"

/** For each host: the name of the app's file, what goes ahead of its code, what starts it, and the options for esbuild. */
const HOSTS = {
  element: ['app.js', '', "import './app.js'"],
  react: [
    'app.jsx',
    "import * as ui from 'ui/react'\n",
    `import { createElement } from 'react'; import { createRoot } from 'react-dom/client'; import App from './app.jsx'
    createRoot(${MAIN}).render(createElement(App))`,
    () => ({ jsx: 'automatic' }),
  ],
  vue: [
    'app.js',
    "import { h, reactive, ref } from 'vue'\n",
    `import { createApp } from 'vue'; import * as ui from 'ui/vue'; import App from './app.js'
    const app = createApp({ components: ui, ...App })
    app.config.errorHandler = (error) => (document.title = error.message)
    app.mount(${MAIN})`,
    forVue,
  ],
  svelte: [
    'App.svelte',
    '',
    `import { hydrate, mount } from 'svelte'; import App from './App.svelte'
    ;(${MAIN}.firstChild ? hydrate : mount)(App, { target: ${MAIN} })`,
    (minify) => ({ plugins: [esbuildSvelte('client', { dev: !minify })] }),
  ],
  solid: [
    'app.jsx',
    "import * as ui from 'ui/solid'\n",
    `import { render } from 'solid-js/web'; import App from './app.jsx'; render(App, ${MAIN})`,
    () => ({ plugins: [esbuildSolid({})] }),
  ],
  angular: [
    'app.js',
    "import * as ng from '@angular/core'; import * as forms from '@angular/forms'; import * as ui from 'ui/angular'\n",
    `import '@angular/compiler'; import * as ng from '@angular/core'; import * as forms from '@angular/forms'
    import { bootstrapApplication } from '@angular/platform-browser'; import * as ui from 'ui/angular'; import App from './app.js'
    const imports = [...Object.values(ui), forms.FormsModule, forms.ReactiveFormsModule, ...(App.imports ?? [])]
    ng.Component({ selector: 'main', template: App.template, imports })(App)
    bootstrapApplication(App, { providers: [ng.provideZonelessChangeDetection()] })`,
  ],
}

/** `work` holds the built library as `ui`. `start` takes the place of the code that mounts the app. */
export async function bundleApp(work, host, code, { minify = false, start, ...more } = {}) {
  const [file, head, contents, options] = HOSTS[host]
  writeFiles(work, { [file]: head + code })
  const { outputFiles } = await build({
    stdin: { contents: start ?? contents, resolveDir: work },
    bundle: true,
    write: false,
    logLevel: 'error',
    minify,
    conditions: [minify ? 'production' : 'development'],
    nodePaths: [join(ROOT, 'node_modules')],
    ...options?.(minify),
    ...more,
  })
  return outputFiles[0].text
}
