import { library, withRulesApart } from '../../tsup.base'

export default withRulesApart({
  ...library('index', 'built', 'forms'),
  // Angular's build looks for the text `ɵɵngDeclare` before it links a file.
  esbuildOptions: (options: { charset?: string }) => void (options.charset = 'utf8'),
})
