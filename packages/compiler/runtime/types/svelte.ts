import type { Component, Snippet } from 'svelte'
import type { Attachment } from 'svelte/attachments'
import type { ClassValue, SvelteHTMLElements } from 'svelte/elements'
import type { AnyProps, ArgumentsOf, At, Host, InHost, NamesOfTag, Without } from './common'

export type * from './common'
export type { Component, ComponentConstructorOptions, SvelteComponent } from 'svelte'
export type { ClassValue }

interface InSvelte extends Host {
  content: Snippet | string | number
  slot: Snippet<ArgumentsOf<this['own']>> | ((...args: ArgumentsOf<this['own']>) => string | number)
  component: Component<AnyProps, AnyProps, AnyProps>
}

export type In<T, Shape> = InHost<InSvelte, T, Shape>

/** What `{@attach}` gives. */
export interface Attachments {
  [key: symbol]: Attachment<AnyProps> | false | null | undefined
}

/** A ref, or the variable of a `bind:ref`. */
export type Ref<T> = T extends { current: infer E } ? T | E : T

type Attributes<Tag> = At<SvelteHTMLElements, Tag>

/** The props `P` that come from the element `Tag`, with Svelte's types and with those that only Svelte has. */
export type Element<P, Tag, Taken> = {
  [K in keyof P]: K extends 'ref'
    ? Ref<P[K]>
    : K extends `on${string}`
      ? P[K]
      : P[K] | At<Attributes<Tag>, K>
} & Without<Attributes<Tag>, Taken | symbol | `${'bind' | 'on'}:${string}` | NamesOfTag<Tag>>

/** A hook's result: `current`, and each member of an object or a tuple, all of which follow it. */
export type Followed<T> = { readonly current: T } & (T extends Record<string, AnyProps>
  ? T extends (...args: never) => unknown
    ? unknown
    : Readonly<T>
  : unknown)
