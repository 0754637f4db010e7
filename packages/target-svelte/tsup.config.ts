import { library, withRulesApart } from '../../tsup.base'

// svelte-package bundles nothing, so this puts the border itself in the place of the file that names it.
export default withRulesApart({ ...library('shared'), clean: false })
