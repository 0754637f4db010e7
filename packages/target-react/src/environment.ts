import * as React from 'react'

/** The build of React for server components has no state, and refuses refs and handlers. */
export const inServerComponent = (): boolean => !React.useState

export const isReact18 = (): boolean => React.version < '19'
