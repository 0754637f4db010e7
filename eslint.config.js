import js from '@eslint/js'
import imports, { createNodeResolver } from 'eslint-plugin-import-x'
import svelte from 'eslint-plugin-svelte'
import { defineConfig, globalIgnores } from 'eslint/config'
import globals from 'globals'
import typescript from 'typescript-eslint'

const SOURCES = '{packages,internal}/*/{src,runtime}/**/*.ts'

/** Core's folders. Each may import only those before it. */
const LAYERS = ['state', 'node', 'html', 'jsx', 'render', 'tree', 'dom', 'builtins']

/** The compiler's, likewise. The files beside them, and `vite/`, stand above them all. */
const PHASES = ['common', 'read', 'describe', 'transform', 'emit', 'write']

const forbid = (files, regex, folders) => ({
  files,
  rules: {
    'no-restricted-imports': [
      'error',
      { patterns: [{ regex, message: `Imports run one way: ${folders.join(' < ')}.` }] },
    ],
  },
})

const oneWay = (files, later) =>
  forbid(
    files.map((file) => `packages/core/src/${file}`),
    `^\\.\\.?/(${[...later.map((layer) => `${layer}/`), 'index$', 'target$'].join('|')})`,
    LAYERS,
  )

const inPhase = (phase, index) =>
  forbid(
    [`packages/compiler/src/${phase}/**`],
    `^(\\.\\./)+(${[...PHASES.slice(index + 1), 'build', 'cli', 'explain', 'init', 'phases', 'preview', 'report', 'runtime', 'vite', 'watch'].join('|')})(/|$)`,
    PHASES,
  )

export default defineConfig(
  globalIgnores([
    '**/dist',
    '**/.next',
    '**/.astro',
    '**/.nuxt',
    '**/.output',
    '**/.svelte-kit',
    '**/next-env.d.ts',
    '.samples',
    'bench/.built',
    'bench/peers/stencil/components.d.ts',
  ]),
  js.configs.recommended,
  typescript.configs.recommended,
  svelte.configs.recommended,
  {
    files: ['**/*.{js,jsx,mjs,cjs,ts,tsx,svelte}'],
    languageOptions: { globals: { ...globals.browser, ...globals.node, gc: 'readonly' } },
    rules: {
      '@typescript-eslint/no-unused-vars': [
        'error',
        { argsIgnorePattern: '^_', ignoreRestSiblings: true },
      ],
      // JSX types must be declared in a namespace.
      '@typescript-eslint/no-namespace': ['error', { allowDeclarations: true }],
      // The running component is kept in a module variable, and trees are walked up from `this`.
      '@typescript-eslint/no-this-alias': 'off',
    },
  },
  {
    files: ['**/*.svelte', '**/*.svelte.{js,ts}'],
    languageOptions: { parserOptions: { parser: typescript.parser } },
  },
  {
    files: [SOURCES],
    rules: { '@typescript-eslint/explicit-module-boundary-types': 'error' },
  },
  {
    files: [SOURCES],
    plugins: { imports },
    settings: {
      'import-x/extensions': ['.ts'],
      'import-x/parsers': { '@typescript-eslint/parser': ['.ts'] },
      'import-x/resolver-next': [
        createNodeResolver({
          extensions: ['.ts', '.js'],
          extensionAlias: { '.js': ['.ts', '.js'] },
        }),
      ],
    },
    rules: { 'imports/no-relative-packages': 'error', 'imports/no-cycle': 'error' },
  },
  // Solid's compiler assigns the variable of a `ref={…}`.
  { files: ['**/solid/**', '**/solid.jsx'], rules: { 'no-unassigned-vars': 'off' } },
  // Its plain sets must not make Svelte run anything again.
  { files: ['packages/target-svelte/src/**'], rules: { 'svelte/prefer-svelte-reactivity': 'off' } },
  // Stencil's compiler calls `h`.
  {
    files: ['bench/peers/stencil/**'],
    rules: { '@typescript-eslint/no-unused-vars': ['error', { varsIgnorePattern: '^h$' }] },
  },
  // These are not SvelteKit's.
  { files: ['bench/**'], rules: { 'svelte/no-navigation-without-resolve': 'off' } },
  oneWay(['errors.ts', 'keys.ts'], LAYERS),
  ...LAYERS.map((layer, index) => oneWay([`${layer}/**`], LAYERS.slice(index + 1))),
  ...PHASES.map(inPhase),
)
