// What the packages of `vdtree build` import.

import { HookInstance, membersOf } from 'vdtree-embedding'
import { fail } from 'vdtree/target'
import {
  computed,
  getCurrentInstance,
  inject,
  onMounted,
  onScopeDispose,
  shallowRef,
  toRef,
  unref,
  useId,
  watch,
  type Ref,
} from 'vue'
import { OUTER } from './slot'

export {
  installFlushing as flushing,
  installGeneral as general,
  installTeleport as teleport,
} from './general'
export {
  installBoundaries as boundaries,
  installElements as elements,
  installMarkup as markup,
  installMethods as methods,
  installPortals as portals,
} from './late'
export { installModels as models, installModelsWith as modelsWith } from './models'
export { installShow as styles } from './show'
export { toComponent } from './root'

/** A composable that runs one of the library's hooks, under the providers around the calling component. */
export function toHook<R>(hook: (...args: unknown[]) => R): (...args: unknown[]) => Ref<R> {
  return (...args) => {
    if (!getCurrentInstance()) fail(`${hook.name}() belongs in setup()`)
    const outer = inject(OUTER, undefined)
    const turn = shallowRef(0)
    const instance = new HookInstance(useId(), () => turn.value++)
    const run = computed(() => {
      void turn.value
      return instance.run(() => hook(...args.map(unref)), outer?.props.scope)
    })
    onMounted(() => watch(run, () => instance.commit(), { flush: 'post', immediate: true }))
    onScopeDispose(() => instance.release())
    const read = (): R => run.value[0]
    const members = membersOf(read, (member) => ({ value: toRef(member) }))
    // A member called `value` is read as any other is, through the ref's own.
    delete members.value
    return Object.defineProperties(toRef(read), members)
  }
}
