import { mergeProps, useRef, useState } from 'vdtree'
import type { Child, ClassValue, StyleObject, TagProps } from 'vdtree'

interface LowerProps {
  id: string
  class?: ClassValue
  style?: StyleObject
  tabindex?: number
  onclick?(event: MouseEvent): void
  onkeydown?(event: KeyboardEvent): void
}

/**
 * Declares HTML's spellings.
 *
 * @deprecated Use Camel.
 * @see https://example.com/chips
 */
export const Lower = (props: LowerProps) => (
  <button
    id={props.id}
    class={['own', props.class]}
    style={{ top: 1, ...props.style }}
    tabindex={props.tabindex}
    onclick={props.onclick}
    onkeydown={props.onkeydown}
  />
)

interface CamelProps {
  id: string
  /** More classes. */
  className?: string
  style?: string
  tabIndex?: number
  onClick(event: MouseEvent): void
  onKeyDown?(event: KeyboardEvent): void
}

export const Camel = ({
  id,
  className = '',
  style = '',
  tabIndex,
  onClick,
  onKeyDown,
}: CamelProps) => (
  <button
    id={id}
    className={`own ${className}`}
    style={`top: 1px; ${style}`}
    tabIndex={tabIndex}
    onClick={onClick}
    onKeyDown={onKeyDown}
  />
)

/** Names some of an element's props, and spreads the rest. */
export function Named({ className, onClick, style, ...rest }: TagProps<'button'>) {
  const [clicks, setClicks] = useState(0)
  return (
    <button
      {...mergeProps(
        { className: 'own', style: { top: 1 }, onClick: () => setClicks(clicks + 1) },
        { className, onClick, style },
      )}
      {...rest}
    >
      {clicks}
    </button>
  )
}

/** Sets its own beside the spread. */
export function Beside(props: TagProps<'button'>) {
  const [clicks, setClicks] = useState(0)
  const own = useRef<HTMLButtonElement>(null)
  return (
    <button
      class="own"
      style={{ top: 1 }}
      ref={own}
      onclick={() => own.current && setClicks(clicks + 1)}
      {...props}
    >
      {clicks}
    </button>
  )
}

export function Merged(props: TagProps<'button'>) {
  const [clicks, setClicks] = useState(0)
  return (
    <button
      {...mergeProps(
        { class: 'own', style: 'top: 1px', onClick: () => setClicks(clicks + 1) },
        props,
      )}
    >
      {clicks}
    </button>
  )
}

/** Leaves the reading to another component. */
export const Outer = (props: TagProps<'button'>) => <Named {...props} />

const Inner = ({ label }: { label: string }) => (
  <p class="own" style={{ top: 1 }}>
    {label}
  </p>
)

export const Plain = ({ label }: { label: string }) => <Inner label={label} />

export const Box = (props: TagProps<'div', { children?: Child }>) => <div {...props} />

export const Button = (props: TagProps<'button'>) => <button {...props} />

export enum Size {
  Small = 'small',
}
