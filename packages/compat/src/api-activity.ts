export * from './api'
export { Activity } from './activity'
