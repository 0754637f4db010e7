export * from './small'
