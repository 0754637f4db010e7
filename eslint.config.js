import js from '@eslint/js'
import svelte from 'eslint-plugin-svelte'
import { defineConfig, globalIgnores } from 'eslint/config'
import globals from 'globals'
import typescript from 'typescript-eslint'

/** Core's folders. Each may import only those before it. */
const LAYERS = ['state', 'node', 'html', 'jsx', 'render', 'tree', 'dom', 'builtins']

const oneWay = (files, later) => ({
  files: files.map((file) => `packages/core/src/${file}`),
  rules: {
    'no-restricted-imports': [
      'error',
      {
        patterns: [
          {
            regex: `^\\.\\.?/(${[...later.map((layer) => `${layer}/`), 'index$', 'target$'].join('|')})`,
            message: `In core, imports run one way: ${LAYERS.join(' < ')}.`,
          },
        ],
      },
    ],
  },
})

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
    files: ['packages/*/src/**/*.ts', 'border/src/**/*.ts'],
    rules: { '@typescript-eslint/explicit-module-boundary-types': 'error' },
  },
  // Solid's compiler assigns the variable of a `ref={…}`.
  { files: ['**/solid/**', '**/solid.jsx'], rules: { 'no-unassigned-vars': 'off' } },
  // These are not SvelteKit's.
  { files: ['bench/**'], rules: { 'svelte/no-navigation-without-resolve': 'off' } },
  oneWay(['errors.ts', 'keys.ts'], LAYERS),
  ...LAYERS.map((layer, index) => oneWay([`${layer}/**`], LAYERS.slice(index + 1))),
)
