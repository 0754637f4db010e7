import { esbuildSvelte } from '../../../scripts/esbuild-svelte.js'
import { write } from '../pages.js'

export const [extension, twin] = ['svelte', 'kit.js']
export const options = (isMinified) => ({
  plugins: [esbuildSvelte('client', { dev: !isMinified })],
})

const faded = (id, inside) =>
  `<div transition:fade={{ duration: 50 }} onintrostart={() => seen.log(${id}, 'intro')} onoutrostart={() => seen.log(${id}, 'outro')}>${inside}</div>`

/** Whether the nearest block around a part is one that only the hand-written kit has. See docs/svelte.md. */
const isInKitsBlock = (around) =>
  /List|Panel|Dialog/.test(around.findLast((kind) => /if|for$|List|Panel|Dialog/.test(kind)))

const KINDS = {
  text: ({ flag }) => (flag ? '{s.text}{item}' : 'plain'),
  probe: ({ id }) => `<Probe id={${id}} {seen} />`,
  counter: () => '<Counter />',
  if: ({ flag, inside, other }) =>
    `{#if s.flags[${flag}]}${inside}${other ? `{:else}${other}` : ''}{/if}`,
  for: ({ inside }) => `{#each s.list as item (item)}${inside}{/each}`,
  div: ({ id, inside }) => `<div onclick={() => seen.log(${id}, 'bubbled')}>${inside}</div>`,
  form: ({ inside, around }) => (around.includes('form') ? inside : `<form>${inside}</form>`),
  fade: ({ id, flag, inside, around }) =>
    flag && !isInKitsBlock(around)
      ? faded(id, inside)
      : `{#if s.flags[${flag}]}${faded(id, inside)}{/if}`,
  Card: ({ inside, other }) =>
    `<Card heading={s.text}>${inside}${other ? `{#snippet footer()}${other}{/snippet}` : ''}</Card>`,
  Button: ({
    id,
    flag,
  }) => `<WithRef onmount={(button) => seen.at(${id}, button)}>{#snippet children(ref)}
    <Button bind:ref={ref.current} tone={s.text} class={{ on: s.flags[0] }} title={item} disabled={s.flags[1]} onclick={() => app.toggle(${flag})}>{s.text}</Button>{/snippet}</WithRef>`,
  Field: ({ flag }) =>
    `<Field label={item} bind:value={${flag ? 's.text' : '() => s.text, (text) => (s.text = text?.slice(0, 2))'}} />`,
  List: ({ id, flag, inside }) =>
    flag
      ? `<List items={s.list}>{#snippet row(item)}${inside}{/snippet}</List>`
      : `<div>{#snippet row${id}(item)}${inside}{/snippet}<List items={s.list} row={row${id}} /></div>`,
  Tabs: ({ inside }) => `<Tabs><Tab name="b" />${inside}</Tabs>`,
  Tab: ({ name }) => `<Tab name="${name}" />`,
  Panel: ({ name, inside }) => `<Panel name="${name}">${inside}</Panel>`,
  Dialog: ({
    id,
    flag,
    inside,
  }) => `<WithRef onmount={(dialog) => ${flag} || dialog.open()}>{#snippet children(ref)}
    <button type="button" onclick={() => ref.current.open()}>Open</button><Dialog bind:this={ref.current} onclose={() => seen.log(${id}, 'closed')}>${inside}</Dialog>{/snippet}</WithRef>`,
}

export const codeOf = (parts) => `<script>
import { fade } from 'svelte/transition'
import { Button, Card, Dialog, Field, List, Panel, Tab, Tabs } from 'kit'
import { Counter, Probe, WithRef } from 'parts'
const { app, seen, item = '' } = $props()
const s = app.state
$effect(() => void (JSON.stringify(s), seen.page()))
</script>${write(parts, KINDS)}`
