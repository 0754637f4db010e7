import { AsChild, createContext, useCollection, useCollectionItem, useContext } from 'vdtree'
import { useLayoutEffect, useRef, useState } from 'vdtree'
import type { Child, Collection } from 'vdtree'
import './menu.css'

interface MenuState {
  isOpen: boolean
  setOpen(isOpen: boolean): void
  /** Closes the menu, and gives the focus back to its trigger. */
  dismiss(): void
  items: Collection
  trigger: { current: HTMLElement | null }
}

const MenuContext = createContext<MenuState | null>(null)

function useMenu(): MenuState {
  const menu = useContext(MenuContext)
  if (!menu) throw new Error('The parts of a menu belong inside Menu.Root.')
  return menu
}

/** Holds a `Menu.Trigger` and a `Menu.List`. */
export function Root({ children }: { children?: Child }) {
  const [isOpen, setOpen] = useState(false)
  const trigger = useRef<HTMLElement>(null)
  const items = useCollection()
  const dismiss = (): void => (trigger.current?.focus(), setOpen(false))
  return (
    <div class="ui-menu">
      <MenuContext.Provider value={{ isOpen, setOpen, dismiss, items, trigger }}>
        {children}
      </MenuContext.Provider>
    </div>
  )
}

/** Makes its one child, which is your own button, open the menu. */
export function Trigger({ children }: { children?: Child }) {
  const { isOpen, setOpen, trigger } = useMenu()
  function onkeydown(event: KeyboardEvent): void {
    if (event.key !== 'ArrowDown') return
    event.preventDefault()
    setOpen(true)
  }
  return (
    <AsChild
      ref={trigger}
      aria-haspopup="menu"
      aria-expanded={isOpen}
      onclick={() => setOpen(!isOpen)}
      onkeydown={onkeydown}
      // The list would take this for the focus leaving, and close before the click.
      onmousedown={(event) => isOpen && event.preventDefault()}
    >
      {children}
    </AsChild>
  )
}

/**
 * The items. It has no shadow root, so that it contains them.
 *
 * @shadow false
 */
export function List({ label, children }: { label: string; children?: Child }) {
  const { isOpen, setOpen, dismiss, items } = useMenu()
  const list = useRef<HTMLDivElement>(null)
  useLayoutEffect(() => void (isOpen && items.get()[0]?.element.focus()), [isOpen])

  function onkeydown(event: KeyboardEvent): void {
    if (event.key === 'Escape') return dismiss()
    const all = items.get().map(({ element }) => element)
    const at = all.indexOf(event.target as HTMLElement)
    const next = { ArrowUp: at - 1, ArrowDown: at + 1, Home: 0, End: -1 }[event.key]
    if (next === undefined) return
    event.preventDefault()
    all.at(next % all.length)?.focus()
  }
  return (
    <div
      ref={list}
      class="ui-menu-list"
      role="menu"
      aria-label={label}
      hidden={!isOpen}
      onkeydown={onkeydown}
      onfocusout={(event) => list.current!.contains(event.relatedTarget as Node) || setOpen(false)}
    >
      {children}
    </div>
  )
}

/** @shadow false */
export function Item({ onSelect, children }: { onSelect?(): void; children?: Child }) {
  const { dismiss, items } = useMenu()
  return (
    <button
      ref={useCollectionItem(items).ref}
      type="button"
      class="ui-menu-item"
      role="menuitem"
      tabindex={-1}
      onclick={() => (dismiss(), onSelect?.())}
    >
      {children}
    </button>
  )
}
