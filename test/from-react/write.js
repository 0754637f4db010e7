// Turns a page's markup into the code that a user of each host would write. The markup is JSX with a few additions:
// `bind:open="name"` binds a prop to `s.name`, `onSelect="word"` logs the word with the callback's arguments, and
// `<If when>`, `<For each>` and `<Slot name arg>` stand for the host's own. Expressions can use `s`, `set` and `log`.
import ts from 'typescript'

const dashed = (name) => name.replace(/(?<=[a-z])[A-Z]/g, '-$&').toLowerCase()
const capital = (name) => name[0].toUpperCase() + name.slice(1)
const isComponent = (tag) => /^[A-Z]/.test(tag)
const isOfDom = (name) =>
  /^on(Click|KeyDown|Submit|Focus|Blur|PointerDown|PointerEnter|PointerLeave)$/.test(name)
const VOID = /^input$/

function readProp({ name: node, initializer }) {
  const name = node.getText()
  const [text, code] = [initializer?.text, initializer?.expression?.getText()]
  if (name.startsWith('bind:')) {
    // React's name for the callback follows the variable's, unless it is the usual one.
    const [state, callback = `on${capital(name.slice(5))}Change`] = text.split(' ')
    return { kind: 'bind', name: name.slice(5), state, callback }
  }
  if (/^on[A-Z]/.test(name)) return { kind: 'event', name, code: code ?? `log('${text}', e)` }
  return { kind: code ? 'code' : initializer ? 'text' : 'flag', name, text, code }
}

function read(node) {
  if (ts.isJsxText(node)) return node.text.trim() ? { text: node.text.trim() } : []
  if (ts.isJsxExpression(node)) return { code: node.expression.getText() }
  const { tagName, attributes } = node.openingElement ?? node
  const all = node.children?.flatMap(read) ?? []
  const [slots, children] = [
    all.filter(({ tag }) => tag === 'Slot'),
    all.filter(({ tag }) => tag !== 'Slot'),
  ]
  const props = attributes.properties.map(readProp)
  const given = Object.fromEntries(props.map(({ name, text, code }) => [name, text ?? code]))
  return { tag: tagName.getText(), props, given, slots, children }
}

export function parse(markup) {
  const file = ts.createSourceFile(
    'page.jsx',
    `<main>${markup}</main>`,
    ts.ScriptTarget.Latest,
    true,
  )
  if (file.parseDiagnostics.length)
    throw new Error(`${file.parseDiagnostics[0].messageText} in ${markup}`)
  return read(file.statements[0].expression)
}

export const componentsIn = ({ tag = '', children = [], slots = [] }) => [
  ...new Set([
    ...(isComponent(tag) && !/^(If|For|Slot)$/.test(tag) ? [tag] : []),
    ...[...children, ...slots].flatMap(componentsIn),
  ]),
]

/** `host` has a function for each kind of node and of prop. */
function write(node, host) {
  const all = (nodes) => nodes.map((child) => write(child, host)).join('')
  if (!node.tag) return node.text ?? host.code(node.code)
  const { tag, given } = node
  const inside = all(node.children)
  if (host[tag]) return host[tag](given, inside)
  const slots = node.slots.map((slot) =>
    host.slot(slot.given, all(slot.children), slot.children.length),
  )
  const props = node.props.map((prop) => host.prop(prop, tag))
  const [name, isProp] = [host.tag?.(tag) ?? tag, host.slotsAreProps]
  const opening = [name, ...props, ...(isProp ? slots : [])].join(' ')
  const content = inside + (isProp ? '' : slots.join(''))
  return content || (!host.slotsAreProps && !VOID.test(tag))
    ? `<${opening}>${content}</${name}>`
    : `<${opening} />`
}

const plain = ({ kind, name, text, code }) =>
  kind === 'flag' ? name : kind === 'text' ? `${name}="${text}"` : `${name}={${code}}`
const asInHtml = (name) => ({ className: 'class', htmlFor: 'for' })[name] ?? name
const isField = (tag) => /^(Input|Textarea)$/.test(tag)
const fragment = (inside, count) =>
  count === 1 && inside.startsWith('<') ? inside : `<>${inside}</>`

const JSX = {
  slotsAreProps: true,
  code: (code) => `{${code}}`,
  If: ({ when }, inside) => `{${when} && ${inside}}`,
  For: ({ each }, inside) =>
    `{${each}.map((item) => ${inside.replace(/^<[\w-]+/, '$& key={item}')})}`,
  slot: ({ name, arg }, inside, count) =>
    `${name}={${arg ? `(${arg}) => ` : ''}${fragment(inside, count)}}`,
}

const eventOf = (name) =>
  isOfDom(name) ? name.slice(2).toLowerCase() : name[2].toLowerCase() + name.slice(3)
const handler = ({ name, code }) => `${name}={(e) => ${code}}`
const imports = (page, host) =>
  `import { ${componentsIn(page)} } from 'kit/${host}'\nimport { toast } from 'kit/${host}'`

export const WRITERS = {
  react: (page) => [
    'jsx',
    `${imports(page, 'react')}\nexport default ({ s, set, log }) => ${write(page, {
      ...JSX,
      prop(prop, tag) {
        const { kind, name, state, callback } = prop
        if (kind !== 'bind') return kind === 'event' ? handler(prop) : plain(prop)
        return `${name}={s.${state}} ${callback}={(e) => set('${state}', ${isField(tag) ? 'e.target.value' : 'e'})}`
      },
    })}`,
  ],

  dom: (page) => [
    'jsx',
    `${imports(page, 'dom')}\nimport { h } from 'kit/dom'\nconst Fragment = ({ children }) => children
    export default ({ s, set, log, handleOf }) => ${write(page, {
      ...JSX,
      prop: (prop) =>
        prop.kind === 'bind'
          ? `${prop.name}={handleOf('${prop.state}')}`
          : prop.kind === 'event'
            ? handler(prop)
            : plain(prop),
    })}`,
  ],

  solid: (page) => [
    'jsx',
    `${imports(page, 'solid')}\nimport { For, Show } from 'solid-js'\nexport default ({ s, set, log }) => ${write(
      page,
      {
        ...JSX,
        If: ({ when }, inside) => `<Show when={${when}}>${inside}</Show>`,
        For: ({ each }, inside) => `<For each={${each}}>{(item) => ${inside}}</For>`,
        prop(prop, tag) {
          const { kind, name, state } = prop
          if (kind !== 'bind')
            return kind === 'event' ? handler(prop) : plain({ ...prop, name: asInHtml(name) })
          if (isField(tag))
            return `${name}={s.${state}} onInput={(e) => set('${state}', e.currentTarget.value)}`
          return `${name}={s.${state}} on${capital(name)}Change={(e) => set('${state}', e)}`
        },
      },
    )}`,
  ],

  svelte: (page) => [
    'svelte',
    `<script>${imports(page, 'svelte')}\nconst { s, set, log } = $props()</script>${write(page, {
      code: JSX.code,
      If: ({ when }, inside) => `{#if ${when}}${inside}{/if}`,
      For: ({ each }, inside) => `{#each ${each} as item (item)}${inside}{/each}`,
      slot: ({ name, arg = '' }, inside) => `{#snippet ${name}(${arg})}${inside}{/snippet}`,
      prop(prop) {
        const { kind, name, state } = prop
        if (kind === 'bind') return `bind:${name}={() => s.${state}, (e) => set('${state}', e)}`
        return kind === 'event'
          ? handler({ ...prop, name: isOfDom(name) ? name.toLowerCase() : name })
          : plain({ ...prop, name: asInHtml(name) })
      },
    })}`,
  ],

  vue: (page) => [
    'js',
    `${imports(page, 'vue')}\nexport default { props: ['s', 'set', 'log'], components: { ${componentsIn(page)} }, setup: () => ({ toast }), template: \`${write(
      page,
      {
        code: (code) => `{{ ${code} }}`,
        If: ({ when }, inside) => `<template v-if="${when}">${inside}</template>`,
        For: ({ each }, inside) =>
          inside.replace(/^<\w+/, `$& v-for="item in ${each}" :key="item"`),
        slot: ({ name, arg }, inside) =>
          `<template #${name === 'children' ? 'default' : name}${arg ? `="${arg}"` : ''}>${inside}</template>`,
        prop({ kind, name, text, code, state }) {
          if (kind === 'bind')
            return `v-model${name === 'value' ? '' : `:${dashed(name)}`}="s.${state}"`
          if (kind === 'event') return `@${dashed(eventOf(name))}="(e) => ${code}"`
          return `${code ? ':' : ''}${dashed(asInHtml(name))}${kind === 'flag' ? '' : `="${text ?? code}"`}`
        },
      },
    )}\` }`,
  ],

  angular: (page) => [
    'js',
    `${imports(page, 'angular')}\nexport default { members: { toast }, imports: [${componentsIn(page)}], template: \`${write(
      page,
      {
        tag: (tag) => (isComponent(tag) ? `kit-${dashed(tag)}` : tag),
        code: (code) => `{{ ${code} }}`,
        If: ({ when }, inside) => `@if (${when}) {${inside}}`,
        For: ({ each }, inside) => `@for (item of ${each}; track item) {${inside}}`,
        slot: ({ name, arg }, inside) =>
          arg
            ? `<ng-template #${name} let-${arg}>${inside}</ng-template>`
            : inside.replace(/^<[\w-]+/, `$& slot="${name}"`),
        prop({ kind, name, text, code, state }) {
          if (kind === 'bind')
            return `[${name}]="s.${state}" (${name}Change)="set('${state}', $event)"`
          if (kind === 'event') return `(${eventOf(name)})="${code.replace(/\be\b/g, '$$event')}"`
          return code ? `[${name}]="${code}"` : plain({ kind, name: asInHtml(name), text })
        },
      },
    )}\` }`,
  ],

  // The page is kept up to date by another copy of vdtree, which knows these as any custom elements.
  element: (page) => [
    'jsx',
    `import * as kit from 'kit/element'\nimport { Fragment, h } from 'vdtree'\nconst { toast } = kit
    export default ({ s, set, log }) => ${write(page, {
      ...JSX,
      slotsAreProps: false,
      tag: (tag) => (isComponent(tag) ? `kit-${dashed(tag)}` : tag),
      slot: ({ name, arg }, inside) => (arg ? '' : inside.replace(/^<[\w-]+/, `$& slot="${name}"`)),
      prop(prop, tag) {
        const { kind, name, state, code } = prop
        const own = (event, body) =>
          `on${event}={(event) => event.target === event.currentTarget && ((e) => ${body})(event.detail)}`
        if (kind === 'bind' && isField(tag))
          return `value={s.${state}} oninput={(e) => set('${state}', e.target.value)}`
        if (kind === 'bind')
          return `${name}={s.${state}} ${own(`${dashed(name)}-change`, `set('${state}', e)`)}`
        return kind !== 'event'
          ? plain(prop)
          : isOfDom(name)
            ? handler(prop)
            : own(dashed(eventOf(name)), code)
      },
    })}`,
  ],
}
