// `react`, for a module that names `Activity`.
export * from './api-activity'
export * as default from './api-activity'
