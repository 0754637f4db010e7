import { esbuildSolid } from '../../../scripts/esbuild-solid.js'
import { write } from '../pages.js'

export const [extension, twin] = ['jsx', 'kit.jsx']
export const options = () => ({ plugins: [esbuildSolid({})] })

/** Solid 1 inserts some nodes again when their list changes. The built kit then gives the focus back. */
export const losesFocus = true

const KINDS = {
  text: ({ flag }) => (flag ? '{s.text}{item}' : 'plain'),
  probe: ({ id }) => `<Probe id={${id}} seen={seen} />`,
  counter: () => '<Counter />',
  if: ({ flag, inside, other }) =>
    `<Show when={s.flags[${flag}]} ${other ? `fallback={<>${other}</>}` : ''}>${inside}</Show>`,
  for: ({ inside }) => `<For each={s.list}>{(item) => <>${inside}</>}</For>`,
  div: ({ id, inside }) => `<div onClick={() => seen.log(${id}, 'bubbled')}>${inside}</div>`,
  form: ({ inside, around }) => (around.includes('form') ? inside : `<form>${inside}</form>`),
  fade: ({ inside }) => `<Suspense>${inside}</Suspense>`,
  Card: ({ inside, other }) =>
    `<Card heading={s.text} ${other ? `footer={<>${other}</>}` : ''}>${inside}</Card>`,
  Button: ({ id, flag }) => `<WithRef onMount={(button) => seen.at(${id}, button)}>{(ref) =>
    <Button ref={ref} tone={s.text} class={s.flags[0] ? 'on' : undefined} title={item} disabled={s.flags[1]} onClick={() => app.toggle(${flag})}>{s.text}</Button>}</WithRef>`,
  Field: ({ flag }) =>
    `<Field label={item} value={s.text} onValueChange={(text) => app.rename(text${flag ? '' : '.slice(0, 2)'})} />`,
  List: ({ inside }) => `<List items={s.list} row={(item) => <>${inside}</>} />`,
  Tabs: ({ inside }) => `<Tabs><Tab name="b" />${inside}</Tabs>`,
  Tab: ({ name }) => `<Tab name="${name}" />`,
  Panel: ({ name, inside }) => `<Panel name="${name}">${inside}</Panel>`,
  Dialog: ({
    id,
    flag,
    inside,
  }) => `<WithRef onMount={(dialog) => ${flag} || dialog.open()}>{(ref) => <>
    <button type="button" onClick={() => ref.current.open()}>Open</button><Dialog ref={ref} onClose={() => seen.log(${id}, 'closed')}>${inside}</Dialog></>}</WithRef>`,
}

export const codeOf = (parts) => `import { For, Show, Suspense } from 'solid-js'
import { Button, Card, Dialog, Field, List, Panel, Tab, Tabs } from 'kit'
import { Counter, Probe, WithRef } from 'parts'
export default ({ s, app, seen, item = '' }) => <>${write(parts, KINDS)}</>`
