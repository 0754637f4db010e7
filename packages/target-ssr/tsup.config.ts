import { library } from '../../tsup.base'

export default {
  ...library('index', 'embed', 'views'),
  external: [/^node:/],
  removeNodeProtocol: false,
}
