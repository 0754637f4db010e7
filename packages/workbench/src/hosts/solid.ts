import { createComponent } from 'solid-js'
import { render } from 'solid-js/web'
import { SolidWrapper } from 'vdtree-solid'
import type { Host } from '../host'

export const host: Host = {
  name: 'Solid',
  show: ({ tree }, target) => render(() => createComponent(SolidWrapper, { dom: tree }), target),
}
