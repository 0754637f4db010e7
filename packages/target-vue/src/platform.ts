import { getCurrentInstance, inject, ssrContextKey } from 'vue'

/** Whether the component that is being set up is on Vue's server. A `document` proves nothing: tests have both. */
export function isServer(): boolean {
  return !!getCurrentInstance() && !!inject(ssrContextKey, null)
}

/** Whether the component that is being set up is hydrating. Vue hands such a one the server's first node. */
export function isHydrating(): boolean {
  return !!getCurrentInstance()!.vnode.el
}
