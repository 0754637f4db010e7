import { join } from 'node:path'
import { write } from '../pages.js'

export const [extension, twin] = ['jsx', 'kit.jsx']
export const options = () => ({
  jsx: 'automatic',
  alias: { frame: join(import.meta.dirname, 'frame.js') },
})

const KINDS = {
  text: ({ flag }) => (flag ? '{s.text}{item}' : 'plain'),
  probe: ({ id }) => `<Probe id={${id}} seen={seen} />`,
  counter: () => '<Counter />',
  if: ({ flag, inside, other }) =>
    `{s.flags[${flag}] ? <>${inside}</> : ${other ? `<div>${other}</div>` : 'null'}}`,
  for: ({ inside }) => `{s.list.map((item) => <Fragment key={item}>${inside}</Fragment>)}`,
  div: ({ id, inside }) => `<div onClick={() => seen.log(${id}, 'bubbled')}>${inside}</div>`,
  form: ({ inside, around }) => (around.includes('form') ? inside : `<form>${inside}</form>`),
  fade: ({ inside }) => `<Suspense>${inside}</Suspense>`,
  Card: ({ inside, other }) =>
    `<Card heading={s.text} ${other ? `footer={<>${other}</>}` : ''}>${inside}</Card>`,
  Button: ({ id, flag }) => `<WithRef onMount={(button) => seen.at(${id}, button)}>{(ref) =>
    <Button ref={ref} tone={s.text} className={s.flags[0] ? 'on' : undefined} title={item} disabled={s.flags[1]} onClick={() => app.toggle(${flag})}>{s.text}</Button>}</WithRef>`,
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

export const codeOf = (parts) => `import { Fragment, Suspense } from 'react'
import { Button, Card, Dialog, Field, List, Panel, Tab, Tabs } from 'kit'
import { Counter, Probe, WithRef } from 'parts'
export default ({ s, app, seen, item = '' }) => <>${write(parts, KINDS)}</>`
