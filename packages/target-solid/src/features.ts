import { installBinding, installPreparing, mapAt } from 'vdtree-border'
import { createLending, guestFunction } from 'vdtree-embedding'
import { followArguments } from './arguments'
import { sourceOf } from './contents'
import { standIn } from './foreign'
import { optional } from './optional'

/** Rest props, `AsChild` and Solid's own components. */
export function installGeneral(): void {
  installPreparing()
  optional.standIn = standIn
  optional.follow = followArguments
  optional.lending = createLending()
}

export function installSlots(): void {
  optional.follow = followArguments
  optional.withSlot = (props, path) =>
    mapAt(props, path, (value) =>
      typeof value === 'function' ? guestFunction(sourceOf(value)) : value,
    )
}

/** All that a component with no types may need. */
export function installAll(): void {
  installGeneral()
  installBinding()
}
