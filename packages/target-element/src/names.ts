import { camelCase } from 'vdtree-rules'

/** The prop that a slot fills: `children`, or `emptyState` for `empty-state`. */
export function propOfSlot(name: string): string {
  return name ? camelCase(name) : 'children'
}

/** The server's mark on an element. Its value starts the ids in the shadow root. */
export const SERVER_MARK = 'data-vdtree'

/** The tag that stands for a large sheet which the server has printed once already. */
export const STYLE_COPY = 'vdtree-style'
