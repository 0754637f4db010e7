// The parts refer to each other by id, which as custom elements they could not do across shadow roots.

import { createContext, useContext, useId, type Binding, type Child } from 'vdtree'
import './tabs.css'

const Selection = createContext<{ id: string; value: Binding<string> } | null>(null)

function useSelection() {
  const selection = useContext(Selection)
  if (!selection) throw new Error('Tabs.Tab and Tabs.Panel belong inside Tabs.')
  return selection
}

/**
 * Shows one of several panels. `value` is that of the selected tab.
 *
 * @shadow false
 */
function Root({ value, children }: { value: Binding<string>; children?: Child }) {
  return <Selection.Provider value={{ id: useId(), value }}>{children}</Selection.Provider>
}

/**
 * The row of tabs. The arrow keys, Home and End move along it.
 *
 * @shadow false
 */
function List({ label, children }: { label: string; children?: Child }) {
  function onkeydown(event: KeyboardEvent & { currentTarget: HTMLElement }): void {
    const tabs = [...event.currentTarget.querySelectorAll<HTMLElement>('[role=tab]')]
    const at = tabs.indexOf(event.target as HTMLElement)
    const next = { ArrowLeft: at - 1, ArrowRight: at + 1, Home: 0, End: -1 }[event.key]
    if (next === undefined) return
    event.preventDefault()
    tabs.at(next % tabs.length)?.focus()
  }
  return (
    <div class="ui-tabs" role="tablist" aria-label={label} onkeydown={onkeydown}>
      {children}
    </div>
  )
}

/** @shadow false */
function Tab({ value, children }: { value: string; children?: Child }) {
  const { id, value: selected } = useSelection()
  const isSelected = selected.get() === value
  const select = (): void => void (isSelected || selected.set(value))
  return (
    <button
      type="button"
      class="ui-tab"
      role="tab"
      id={`${id}-${value}`}
      aria-controls={`${id}-${value}-panel`}
      aria-selected={isSelected}
      tabindex={isSelected ? 0 : -1}
      onfocus={select}
      onclick={select}
    >
      {children}
    </button>
  )
}

/**
 * The content of the tab with the same `value`. It keeps its state while it is hidden.
 *
 * @shadow false
 */
function Panel({ value, children }: { value: string; children?: Child }) {
  const { id, value: selected } = useSelection()
  return (
    <div
      class="ui-panel"
      role="tabpanel"
      id={`${id}-${value}-panel`}
      aria-labelledby={`${id}-${value}`}
      hidden={selected.get() !== value}
    >
      {children}
    </div>
  )
}

export const Tabs = Object.assign(Root, { List, Tab, Panel })
