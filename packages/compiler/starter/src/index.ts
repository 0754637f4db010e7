import './theme.css'

export * from './Button'
export * from './Stepper'
