import { library } from '../../tsup.base'

export default {
  ...library('index', 'server', 'client'),
  external: ['node:url'],
  removeNodeProtocol: false,
}
