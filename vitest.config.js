import { svelte } from '@sveltejs/vite-plugin-svelte'
import { playwright } from '@vitest/browser-playwright'
import { join } from 'node:path'
import vdtree from 'vdtree-compiler/vite'
import { defineConfig } from 'vitest/config'
import { hostBundles } from './conformance/drivers/bundles.js'
import { compileForReact } from './conformance/drivers/react-compiler.js'
import { firefox } from './conformance/engines/firefox.js'
import { commands } from './conformance/engines/provider.js'
import { webkit } from './conformance/engines/webkit.js'
import { launchOptions } from './scripts/chromium.js'
import * as oldest from './test/oldest/plugins.js'

const oxc = { jsx: { runtime: 'automatic', importSource: 'vdtree' } }

const CASES = 'conformance/cases/*.test.jsx'

// These take minutes each: most install and build whole apps.
const SETTINGS = 'test/settings.test.js'
const FROM_REACT = 'test/from-react*.test.js'
const INSTALLED = 'test/installed*.test.js'
const APPS =
  'test/{compiled,element-forms,gallery,library,patterns,react,server-apps,twins,workbench}.test.js'

// Hot reload would put components of its own into the trees, and a pre-bundled core would go stale.
const compiler = vdtree({ include: /\.jsx$/ })
  .filter(({ name }) => name !== 'vdtree:hot')
  .map((plugin) => ({ ...plugin, config: undefined }))

function inBrowser(
  name,
  include,
  { isOldest, isCompiled, isForReact, provider, folder, targets = '' } = {},
) {
  return {
    oxc,
    plugins: [
      isCompiled && compiler,
      isForReact && compileForReact(),
      isOldest
        ? [oldest.oldSvelte, hostBundles({ svelte: oldest.svelte, folder: oldest.folder })]
        : [svelte({ configFile: false }), hostBundles({ folder })],
    ],
    resolve: { alias: isOldest ? oldest.alias : {} },
    cacheDir: `node_modules/.vite/${name}`,
    define: {
      __VUE_OPTIONS_API__: 'true',
      __VUE_PROD_DEVTOOLS__: 'false',
      __VUE_PROD_HYDRATION_MISMATCH_DETAILS__: 'false',
      FOR_REACT: `${!!isForReact}`,
      FUZZ: process.env.FUZZ ?? 'null',
      'import.meta.env.TARGETS': JSON.stringify(process.env.TARGETS ?? targets),
    },
    optimizeDeps: {
      include: [
        'react',
        'react/jsx-runtime',
        'react-dom',
        'react-dom/client',
        'react-dom/server',
        'fast-check',
        'axe-core',
        'htm',
        'gl-matrix',
        'vue',
        'vue/dist/vue.esm-bundler.js',
        'vue/server-renderer',
      ],
    },
    test: {
      name,
      include,
      // Real key presses need the focus, which only one page has.
      fileParallelism: false,
      testTimeout: 120_000,
      expect: { poll: { timeout: 10_000 } },
      browser: {
        enabled: true,
        headless: true,
        screenshotFailures: false,
        api: { host: '127.0.0.1' },
        viewport: { width: 900, height: 700 },
        provider: provider ?? playwright({ launchOptions: launchOptions() }),
        instances: [{ browser: provider?.name ?? 'chromium' }],
        ui: false,
        commands,
      },
    },
  }
}

function asConsumer(name, include, exclude = []) {
  return {
    oxc,
    test: {
      name,
      include,
      exclude,
      testTimeout: 300_000,
      expect: { poll: { timeout: 10_000 } },
      hookTimeout: 300_000,
      fileParallelism: false,
    },
  }
}

export default defineConfig({
  test: {
    projects: [
      {
        oxc,
        test: {
          name: 'node',
          include: ['packages/*/test/*.test.{js,jsx}'],
          execArgv: ['--expose-gc'],
          testTimeout: 120_000,
        },
      },
      'examples/library',
      'examples/react-kit',
      inBrowser('browser', [CASES, 'packages/*/test/browser/*.test.{js,jsx}']),
      // Those two show templates with the very code that Svelte does.
      inBrowser('compiled', [CASES], {
        isCompiled: true,
        targets: '^(?!solid|angular|react)',
      }),
      inBrowser('react', [CASES], { isForReact: true, targets: 'react' }),
      inBrowser('oldest-react', [CASES], { isForReact: true, isOldest: true, targets: 'react' }),
      inBrowser('oldest', [CASES, 'packages/target-{react,svelte,vue}/test/browser/*.test.jsx'], {
        isOldest: true,
        targets: 'react|svelte|vue|solid|angular',
      }),
      inBrowser('newest', [CASES], {
        folder: join(import.meta.dirname, 'test/newest'),
        targets: 'solid|angular',
      }),
      inBrowser('firefox', [CASES], { provider: firefox }),
      inBrowser('webkit', [CASES], { provider: webkit }),
      asConsumer('e2e', ['test/*.test.js'], [SETTINGS, APPS, FROM_REACT, INSTALLED]),
      asConsumer('installed', [INSTALLED]),
      asConsumer('from-react', [FROM_REACT]),
      asConsumer('settings', [SETTINGS]),
      asConsumer('apps', [APPS]),
    ],
  },
})
