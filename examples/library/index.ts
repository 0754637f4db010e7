// The entry for `vdtree build`.
import '../components/components.css'

export * from '../components'
export { planets, searchFruit } from '../data'
