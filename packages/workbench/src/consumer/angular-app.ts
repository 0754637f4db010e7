// Angular has no spread and no dynamic slot, so a template is written and compiled for each way of using a component.

import exports from 'virtual:vdtree-built/angular'
import { NgComponentOutlet } from '@angular/common'
import * as ng from '@angular/core'
import { listenerOf } from 'vdtree/target'
import type { Page } from './page'
import {
  asInHtml,
  hostComponents,
  partsOf,
  setRef,
  type Element,
  type Part,
  type Use,
} from './parts'

type Type = ng.Type<unknown>

const PAGE = new ng.InjectionToken<() => Page>('page')
const componentFor = hostComponents(exports, (tag) => tag)

/** What the templates refer to. */
class View {
  part!: Part
  readonly page = ng.inject(PAGE)
  readonly typeOf = typeOf
  readonly componentFor = componentFor
  private readonly lists = new Map<string, [sources: unknown[], parts: Part[]]>()

  /** In development Angular evaluates a binding twice, and must get the same value. */
  partsAt(place: string, content: unknown): Part[] {
    const sources = [this.page().version.get(), content]
    const [before, parts] = this.lists.get(place) ?? []
    if (before?.every((one, at) => Object.is(one, sources[at]))) return parts!
    return this.lists.set(place, [sources, partsOf(content)]).get(place)![1]
  }

  private readonly calls = new WeakMap<object, [slot: unknown, version: number, parts: Part[]]>()

  /** The same for a template, which may be shown many times. */
  partsFor(slot: (...args: unknown[]) => unknown, args: unknown[]): Part[] {
    const [version, known] = [this.page().version.get(), this.calls.get(args)]
    if (known?.[0] === slot && known[1] === version) return known[2]
    return this.calls.set(args, [slot, version, partsOf(slot(...args))]).get(args)![2]
  }

  only(content: unknown): Part {
    return this.partsAt('only', content)[0]!
  }

  call({ events, face }: Use, name: string, value: unknown): void {
    events[name]!(
      ...(face.withArguments.includes(name) ? (value as []) : value === undefined ? [] : [value]),
    )
  }

  readonly hold = (value: unknown): void => setRef((this.part as Use).ref, value)
}

const list = (parts: string): string =>
  `@for (item of ${parts}; track item.key) {@if (item.kind === 'text') {<ng-container>{{ item.text }}</ng-container>} @else {<ng-container *ngComponentOutlet="typeOf(item); inputs: { part: item }" />}}`

const member = (part: string, group: string, name: string): string => `${part}.${group}['${name}']`

function elementBindings({ attributes }: Element, part: string): [string, string][] {
  return [
    ...Object.keys(attributes).map((name): [string, string] => [
      `[attr.${name}]`,
      member(part, 'attributes', name),
    ]),
    // Angular takes `false` for `preventDefault()`.
    ['(click)', `${part}.onclick?.($event); true`],
  ]
}

function useBindings(use: Use, part: string): [string, string][] {
  const { inputs, outputs } = ng.reflectComponentType(exports[use.index] as Type)!
  const isInput = (name: string): boolean =>
    inputs.some(({ templateName }) => templateName === name)
  const { kinds } = use.face
  // With all its own inputs bound, a component keeps its template, and so its state, when one comes or goes.
  const own = Object.keys(kinds).filter(
    (name) => kinds[name] === 'value' && isInput(name) && name !== 'ref',
  )
  const bindings = [...new Set([...own, ...Object.keys(use.values)])].map(
    (name): [string, string] => {
      const html = asInHtml(name)
      const target =
        [name, html].find(isInput) ?? (/^(class|style)$/.test(html) ? html : `attr.${html}`)
      return [`[${target}]`, member(part, 'values', name)]
    },
  )
  for (const name of Object.keys(use.events)) {
    const output = outputs.find(
      ({ templateName }) => `on${templateName}`.toLowerCase() === name.toLowerCase(),
    )
    bindings.push([
      `(${output?.templateName ?? listenerOf(name, () => {})!.type})`,
      `call(${part}, '${name}', $event)`,
    ])
  }
  // This is what `[(name)]` compiles to.
  for (const name of Object.keys(use.bindings)) {
    const binding = member(part, 'bindings', name)
    bindings.push(
      [`[${name}]`, `page().read(${binding})`],
      [`(${name}Change)`, `${binding}.set($event)`],
    )
  }
  for (const name of Object.keys(use.components))
    bindings.push([`[${name}]`, `componentFor(${member(part, 'components', name)})`])
  if (use.ref && isInput('ref')) bindings.push(['[ref]', 'hold'])
  return bindings
}

const tagOf = (use: Use): string =>
  ng.reflectComponentType(exports[use.index] as Type)!.selector.split(',')[0]!

function contentOf(part: Element | Use, at: string, types: Set<Type>): string {
  if (part.kind === 'element') return list(`partsAt('${at.length}', ${at}.content)`)
  const slots = Object.keys(part.slots).map(
    (name) =>
      `<ng-template #${name} let-args="args">${list(`partsFor(${member(at, 'slots', name)}, args)`)}</ng-template>`,
  )
  const contents = Object.keys(part.contents).map((name) => {
    const content = member(at, 'contents', name)
    const [only, other] = partsOf(part.contents[name])
    // Props are added to the first element, which must not be one of ours.
    if (
      part.face.lends &&
      at === 'part' &&
      name === 'children' &&
      only &&
      only.kind !== 'text' &&
      !other
    )
      return markupOf(only, `only(${content})`, types)
    const parts = list(`partsAt('${at.length} ${name}', ${content})`)
    return name === 'children'
      ? parts
      : `<ng-container ngProjectAs="[slot=${name}]">${parts}</ng-container>`
  })
  return [...slots, ...contents].join('')
}

function markupOf(part: Element | Use, at: string, types: Set<Type>): string {
  const isUse = part.kind === 'use'
  if (isUse) types.add(exports[part.index] as Type)
  const tag = isUse ? tagOf(part) : part.tag
  const bindings = isUse ? useBindings(part, at) : elementBindings(part, at)
  const attributes = bindings.map(([name, code]) => ` ${name}="${code}"`).join('')
  return `<${tag}${attributes}>${contentOf(part, at, types)}</${tag}>`
}

const compiled = new Map<string, Type>()

function define(metadata: ng.Component, types: Set<Type> = new Set(), handle?: Type): Type {
  const id = JSON.stringify([metadata, !!handle])
  if (!compiled.has(id)) {
    class Type extends View {}
    // Angular tells components apart by their members' names, and not by their templates.
    Object.defineProperty(Type.prototype, id, {})
    if (handle)
      Object.defineProperty(Type.prototype, 'handle', {
        set(this: View, value) {
          this.hold(value)
        },
      })
    if (handle) ng.ViewChild(handle)(Type.prototype, 'handle')
    ng.Component({
      ...metadata,
      imports: [NgComponentOutlet, ...types],
      inputs: ['part'],
    })(Type)
    compiled.set(id, Type)
  }
  return compiled.get(id)!
}

const typeOfPart = new WeakMap<Part, Type>()

/** An element is the host of its component. One of the library's has an element with no box around it. */
function typeOf(part: Element | Use): Type {
  if (!typeOfPart.has(part)) {
    const types = new Set<Type>()
    const metadata: ng.Component =
      part.kind === 'element'
        ? {
            selector: part.tag,
            host: Object.fromEntries(elementBindings(part, 'part')),
            template: contentOf(part, 'part', types),
          }
        : {
            selector: 'app-part',
            host: { style: 'display: contents' },
            template: markupOf(part, 'part', types),
          }
    const handle =
      part.kind === 'use' && !!part.ref && part.face.hasMethods
        ? (exports[part.index] as Type)
        : undefined
    typeOfPart.set(part, define(metadata, types, handle))
  }
  return typeOfPart.get(part)!
}

export const App = define({ selector: 'app-root', template: list("partsAt('', page().tree)") })

export function providersFor(page: Page): (ng.Provider | ng.EnvironmentProviders)[] {
  const version = ng.signal(0)
  function follow(): () => Page {
    ng.inject(ng.DestroyRef).onDestroy(
      page.version.subscribe((count) => ng.untracked(() => version.set(count))),
    )
    return () => (version(), page)
  }
  return [
    ng.provideZonelessChangeDetection(),
    { provide: ng.APP_ID, useValue: page.id },
    { provide: PAGE, useFactory: follow },
    { provide: ng.ErrorHandler, useValue: { handleError: page.onError } },
    { provide: ng.ɵConsole, useValue: { log() {}, warn: (text: string) => console.warn(text) } },
  ]
}
