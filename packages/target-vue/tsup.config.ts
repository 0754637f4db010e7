import { library, withRulesApart } from '../../tsup.base'

// Of the embedding it uses only parts that need neither renderer, so those imports are dropped.
export default withRulesApart({
  ...library('index', 'built', 'late'),
  external: [/^vdtree-(dom|ssr)/],
})
