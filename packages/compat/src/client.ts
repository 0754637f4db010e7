// `react-dom/client`, for libraries that show a message or a modal in a root of its own.
import { renderToDom } from 'vdtree-dom'
import { toTree } from './convert'

export function createRoot(container: Element): {
  render(element: unknown): void
  unmount(): void
} {
  const root = renderToDom(null, container, { position: 'replace' })
  return { render: (element) => root.update(toTree(element)), unmount: () => root.unmount() }
}

export default { createRoot }
