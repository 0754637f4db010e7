import { library } from '../../tsup.base'

export default {
  ...library('index', 'built', 'browser', 'server', 'either'),
  external: ['#solid-platform'],
}
