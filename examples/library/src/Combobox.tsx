import * as combobox from '@zag-js/combobox'
import { normalizeProps, VanillaMachine } from '@zag-js/vanilla'
import {
  useEffect,
  useId,
  useMemo,
  useRef,
  useState,
  useSyncExternalStore,
  type Binding,
} from 'vdtree'
import './field.css'
import './combobox.css'

export interface ComboboxProps {
  label: string
  options: string[]
  /** The chosen option, or the empty text. */
  value: Binding<string>
}

/** Runs Zag's machine, which reads the latest props, for as long as the component is on the page. */
function useCombobox(props: combobox.Props<string>): combobox.Api {
  const latest = useRef(props)
  latest.current = props
  const [{ machine, subscribe, getVersion }] = useState(() => {
    const machine = new VanillaMachine(combobox.machine, () => latest.current)
    let version = 0
    function subscribe(onChange: () => void): () => void {
      const unsubscribe = machine.subscribe(() => (version++, onChange()))
      machine.start()
      return () => (unsubscribe(), machine.stop())
    }
    return { machine, subscribe, getVersion: () => version }
  })
  useSyncExternalStore(subscribe, getVersion)
  useEffect(() => machine.updateProps({}), [props.collection, props.value?.[0]])
  return combobox.connect(machine.service, normalizeProps)
}

/** A text field that offers the options which match what is typed. */
export function Combobox({ label, options, value }: ComboboxProps) {
  const root = useRef<HTMLDivElement>(null)
  const [typed, setTyped] = useState('')
  const items = options.filter((option) => option.toLowerCase().includes(typed.toLowerCase()))
  const api = useCombobox({
    id: useId(),
    // Zag finds its parts by id, and in a shadow root the document does not have them.
    getRootNode: () => root.current?.getRootNode() ?? document,
    collection: useMemo(() => combobox.collection({ items }), [items.join('\n')]),
    value: value.get() ? [value.get()] : [],
    onValueChange: (details) => value.set(details.value[0] ?? ''),
    onInputValueChange: ({ inputValue, reason }) =>
      setTyped(reason === 'input-change' ? inputValue : ''),
  })
  return (
    <div {...api.getRootProps()} ref={root} class="ui-field">
      <label {...api.getLabelProps()}>{label}</label>
      <div {...api.getControlProps()}>
        <input {...api.getInputProps()} class="ui-control" />
      </div>
      <div {...api.getPositionerProps()}>
        <ul {...api.getContentProps()} class="ui-options">
          {items.map((item) => (
            <li key={item} {...api.getItemProps({ item })}>
              {item}
            </li>
          ))}
        </ul>
      </div>
    </div>
  )
}
