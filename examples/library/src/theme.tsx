import { createContext, useContext, useMemo, withState, type Binding, type Child } from 'vdtree'

export type Mode = 'light' | 'dark'

export interface ThemeValue {
  mode: Mode
  /** Goes from light to dark, or back. */
  toggle(): void
}

const ThemeContext = createContext<ThemeValue>({ mode: 'light', toggle() {} })

export interface ThemeProps {
  /** Light, unless it is given. */
  mode?: Binding<Mode>
  children?: Child
}

/** Gives its colours to everything inside it. */
export const Theme = withState(
  (props: ThemeProps): Binding<Mode> | Mode => props.mode ?? 'light',
  (state, { children }) => {
    const mode = state.get() || 'light'
    const value = useMemo(
      () => ({ mode, toggle: () => state.set(mode === 'dark' ? 'light' : 'dark') }),
      [mode],
    )
    return (
      <div class="ui-theme" data-mode={mode}>
        <ThemeContext.Provider value={value}>{children}</ThemeContext.Provider>
      </div>
    )
  },
)

/** The mode of the nearest `Theme`, and the means to change it. */
export function useTheme(): ThemeValue {
  return useContext(ThemeContext)
}
