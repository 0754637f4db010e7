export * from './api'
export * as default from './api'
