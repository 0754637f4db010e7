import './missing.js'

export default () => 'never'
