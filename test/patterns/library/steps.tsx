import { createContext, useContext, type Child } from 'vdtree'

const Current = createContext(0)

export const FIRST = 1

export const Root = ({ current, children }: { current: number; children?: Child }) => (
  <Current.Provider value={current}>{children}</Current.Provider>
)

export const Item = ({ step }: { step: number }) => (
  <i>{useContext(Current) === step ? 'now' : step}</i>
)
