import { library, withRulesApart } from '../../tsup.base'

export default withRulesApart({
  ...library('index', 'built', 'browser', 'server', 'either'),
  external: ['#solid-platform'],
})
