// A built package brings only what each export can reach. The targets' own entries bring everything.

import { development, fail, type Instance } from 'vdtree/target'

export function failWithout(owner?: Instance): never {
  fail(
    'a tree was made by an export of another target',
    owner,
    development &&
      process.env.NODE_ENV !== 'production' &&
      "This target's code for it was left out. Import both from one target, or build the package with --no-optimize.",
  )
}
