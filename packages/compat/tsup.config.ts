import { library, withRulesApart } from '../../tsup.base'

export default withRulesApart({
  ...library('react', 'react-activity', 'jsx', 'react-dom', 'client', 'border', 'vue', 'types'),
  dts: { entry: 'src/types.ts', compilerOptions: { noCheck: true } },
  // Only a built package's Vue export imports the one, and only its declarations the other.
  external: ['vue', 'react'],
})
