import { library } from '../../tsup.base'

export default { ...library('index', 'built', 'browser', 'server'), external: ['#solid-platform'] }
