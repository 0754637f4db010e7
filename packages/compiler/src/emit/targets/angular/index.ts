import { flatten, type Export } from '../../../describe/model'
import { readElements } from '../element/model'
import { addModule, type Context, type Target } from '../../module'
import { followedHook, wrapperDeclarations, wrapperModule } from '../../wrapper'
import { metadataOf } from './metadata'
import { faceOf } from './model'
import { declarationsOf } from './types'

/** Angular's compiler imports each class by its name, so a part is an export of its own: `MenuRoot` for `Menu.Root`. */
function flat(exports: Export[]): Export[] {
  const keys = new Set(exports.filter(({ kind }) => kind !== 'group').map(({ key }) => key))
  return flatten(exports).flatMap((item) => {
    const isPart = !exports.includes(item)
    if (item.kind === 'group' || (isPart && (item.kind === 'type' || keys.has(item.name))))
      return []
    return { ...item, key: isPart ? item.name : item.key, members: [] }
  })
}

export const angular: Target = (given) => {
  const entries = new Map([...given.entries].map(([entry, exports]) => [entry, flat(exports)]))
  const originals = new Map(flatten(given.exports).map((item) => [item.name, item]))
  const context: Context = {
    ...given,
    entries,
    needsOf: ({ name }) => given.needsOf(originals.get(name)!),
  }
  // It has the name that it has as a custom element.
  const tags = new Map(
    [...readElements({ ...given, warnings: [] })].map(([item, { tag }]) => [item.name, tag]),
  )
  return addModule(context, 'angular', {
    component(item) {
      const face = faceOf(item, tags.get(item.name)!)
      return [metadataOf(item, face, context), declarationsOf(item, face, context)]
    },
    hook: (item) => [
      wrapperModule(item, context, 'angular', 'toHook'),
      wrapperDeclarations(
        item,
        context,
        'angular',
        followedHook(item, (args) => `host.MaybeSignals<${args}>`),
      ),
    ],
  })
}
