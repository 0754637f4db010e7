import { library } from '../../tsup.base'

export default library(
  'index',
  'jsx-runtime',
  'jsx-dev-runtime',
  'html',
  'target',
  'built',
  'built-target',
  'built-rules',
)
