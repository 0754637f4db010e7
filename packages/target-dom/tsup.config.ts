import { library } from '../../tsup.base'

export default library('index', 'embed', 'built')
