import hooks from 'eslint-plugin-react-hooks'
import typescript from 'typescript-eslint'

// vdtree's hooks have React's names and rules.
export default [
  { ignores: ['dist'] },
  ...typescript.configs.recommended,
  {
    plugins: { hooks },
    rules: { 'hooks/rules-of-hooks': 'error', 'hooks/exhaustive-deps': 'warn' },
  },
]
