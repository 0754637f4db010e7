import { development, warn } from 'vdtree/target'
import type { Show } from '../component'
import { claimList } from './claim'
import { Cursor } from './cursor'

/** Shows a component's first output by hydrating the nodes of `parent` from `first` up to `end`. */
export function hydrateRange(
  parent: ParentNode,
  first: ChildNode | null,
  end: ChildNode | null,
): Show {
  return (instance, output) => {
    const cursor = new Cursor(parent, first, end, [])
    const errors = instance.host.reported
    instance.mounted.children = claimList(output, cursor, instance, instance.namespace)
    cursor.finish(instance)
    // Where a component threw, the server has sent a fallback, and the differences say nothing new.
    if (development && process.env.NODE_ENV !== 'production' && instance.host.reported === errors) {
      if ((instance.host as { mayDiffer?: boolean }).mayDiffer) return
      for (const [problem, owner] of cursor.mismatches.slice(0, 10)) {
        warn(
          problem,
          owner,
          'The page was repaired. Render the same tree, from the same data, on both sides.',
        )
      }
    }
  }
}
