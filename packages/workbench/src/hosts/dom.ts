import { renderToDom } from 'vdtree-dom'
import type { Host } from '../host'

export const host: Host = {
  name: 'Vanilla',
  show: ({ tree }, target) => renderToDom(tree, target).unmount,
}
