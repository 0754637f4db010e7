export default () => 'secret'
