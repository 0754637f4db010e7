import { library, withRulesApart } from '../../tsup.base'

export default withRulesApart(library('index', 'embed', 'built'))
