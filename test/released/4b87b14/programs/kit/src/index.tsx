import { createContext, useContext, type Binding, type Child } from 'vdtree'

const Tone = createContext('plain')

export const useTone = () => useContext(Tone)

export const Card = (props: { tone: string; footer?: Child; children?: Child }) => (
  <Tone.Provider value={props.tone}>
    <article>
      {props.children ?? 'empty'}
      {props.footer && <footer>{props.footer}</footer>}
    </article>
  </Tone.Provider>
)

export const Rating = ({ value }: { value: Binding<number> }) => (
  <button class={useTone()}>{value.get()}</button>
)

export const List = ({ items, row }: { items: string[]; row(item: string): Child }) => (
  <ul>
    {items.map((item) => (
      <li key={item}>{row(item)}</li>
    ))}
  </ul>
)
