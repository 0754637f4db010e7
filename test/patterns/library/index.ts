export * from './composition'
export * from './fields'
export * from './props'
export * as Steps from './steps'
