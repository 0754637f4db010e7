export { AngularWrapper } from './component'
