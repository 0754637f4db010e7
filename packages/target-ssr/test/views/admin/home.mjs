export default () => 'admin home'
