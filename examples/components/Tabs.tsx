/** @jsxImportSource vdtree */
import { createContext, useContext, useId, useState, type Child } from 'vdtree'

interface Selection {
  id: string
  selected: string
  select(name: string): void
}

const TabsContext = createContext<Selection | null>(null)

function useSelection(): Selection {
  const selection = useContext(TabsContext)
  if (!selection) throw new Error('Tab and TabPanel belong inside Tabs.')
  return selection
}

/**
 * Holds which tab is selected. The parts below may be anywhere inside it, in any host's markup.
 * They refer to each other by id, which as custom elements they could not do across shadow roots.
 *
 * @shadow false
 */
export function Tabs({ initial, children }: { initial: string; children?: Child }) {
  const [selected, select] = useState(initial)
  return (
    <TabsContext.Provider value={{ id: useId(), selected, select }}>
      {children}
    </TabsContext.Provider>
  )
}

/** @shadow false */
export function TabList({ label, children }: { label: string; children?: Child }) {
  function onkeydown(event: KeyboardEvent & { currentTarget: HTMLElement }): void {
    const tabs = [...event.currentTarget.querySelectorAll<HTMLElement>('[role=tab]')]
    const at = tabs.indexOf(event.target as HTMLElement)
    const next = { ArrowLeft: at - 1, ArrowRight: at + 1, Home: 0, End: -1 }[event.key]
    if (next === undefined) return
    event.preventDefault()
    tabs.at(next % tabs.length)?.focus()
  }
  return (
    <div class="tabs" role="tablist" aria-label={label} onkeydown={onkeydown}>
      {children}
    </div>
  )
}

/** @shadow false */
export function Tab({ name, children }: { name: string; children?: Child }) {
  const { id, selected, select } = useSelection()
  return (
    <button
      type="button"
      role="tab"
      id={`${id}-${name}`}
      aria-controls={`${id}-${name}-panel`}
      aria-selected={name === selected}
      tabindex={name === selected ? 0 : -1}
      onfocus={() => select(name)}
      onclick={() => select(name)}
    >
      {children}
    </button>
  )
}

/** @shadow false */
export function TabPanel({ name, children }: { name: string; children?: Child }) {
  const { id, selected } = useSelection()
  return (
    <div
      class="tab-panel"
      role="tabpanel"
      id={`${id}-${name}-panel`}
      aria-labelledby={`${id}-${name}`}
      tabindex={0}
      hidden={name !== selected}
    >
      {children}
    </div>
  )
}
