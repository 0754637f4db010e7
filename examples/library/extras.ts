// `demo-ui/react/extras` and so on. Two of these bundle other packages, so they are an entry of their own.

import './src/styles.css'

export * from './src/Avatar'
export * from './src/Combobox'
export * from './src/Tooltip'
