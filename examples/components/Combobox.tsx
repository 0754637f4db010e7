/** @jsxImportSource vdtree */
import { useEffect, useId, useState, type Binding, type Child } from 'vdtree'

export interface ComboboxProps {
  value: Binding<string>
  /** Finds the options for some text. */
  search(text: string): Promise<string[]>
  /** The label. */
  children?: Child
}

export function Combobox({ value, search, children }: ComboboxProps) {
  const id = useId()
  const [isOpen, setOpen] = useState(false)
  const [found, setFound] = useState<string[] | 'failed'>()
  const [active, setActive] = useState(-1)
  const text = value.get()
  const options = isOpen && Array.isArray(found) ? found : []

  useEffect(() => {
    if (!isOpen) return setFound(undefined)
    let isLatest = true
    void search(text)
      .catch(() => 'failed' as const)
      .then((result) => {
        if (!isLatest) return
        setFound(result)
        setActive(-1)
      })
    return () => void (isLatest = false)
  }, [text, isOpen, search])

  function choose(option: string): void {
    value.set(option)
    setOpen(false)
  }

  function onkeydown(event: KeyboardEvent): void {
    const chosen = options[active]
    if (event.isComposing) return
    if (event.key === 'ArrowDown' && !isOpen) setOpen(true)
    else if (event.key === 'ArrowDown') setActive(active + 1 < options.length ? active + 1 : 0)
    else if (event.key === 'ArrowUp') setActive((active > 0 ? active : options.length) - 1)
    else if (event.key === 'Enter' && chosen !== undefined) choose(chosen)
    else if (event.key === 'Escape' && isOpen) setOpen(false)
    else return
    event.preventDefault()
  }

  const status =
    found === 'failed' ? 'The search failed.' : found ? `${found.length} found` : 'Searching…'
  return (
    <div class="combobox">
      <label id={`${id}-label`} for={id}>
        {children}
      </label>
      <input
        id={id}
        role="combobox"
        autocomplete="off"
        aria-autocomplete="list"
        aria-controls={`${id}-list`}
        aria-expanded={options.length > 0}
        aria-activedescendant={active in options ? `${id}-${active}` : null}
        value={value}
        oninput={() => (setOpen(true), setActive(-1))}
        onblur={() => setOpen(false)}
        onkeydown={onkeydown}
      />
      <ul
        id={`${id}-list`}
        role="listbox"
        aria-labelledby={`${id}-label`}
        hidden={!options.length}
        onmousedown={(event) => event.preventDefault()}
      >
        {options.map((option, index) => (
          <li
            key={option}
            id={`${id}-${index}`}
            role="option"
            aria-selected={index === active}
            onclick={() => choose(option)}
          >
            {option}
          </li>
        ))}
      </ul>
      <small role="status">{isOpen && status}</small>
    </div>
  )
}
