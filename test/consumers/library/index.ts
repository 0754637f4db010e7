// The entry for `vdtree build`.
import '../../../examples/components/components.css'

export * from '../../../examples/components'
export { planets, searchFruit } from '../../../examples/data'
