'use client'

import { cx } from 'class-variance-authority'
import { Tooltip as Base } from 'radix-ui'
import type { ComponentProps } from 'react'

export function Tooltip(props: ComponentProps<typeof Base.Root>) {
  return (
    <Base.Provider delayDuration={0}>
      <Base.Root {...props} />
    </Base.Provider>
  )
}

export const TooltipTrigger = Base.Trigger

export function TooltipContent({
  className,
  sideOffset = 4,
  ...props
}: ComponentProps<typeof Base.Content>) {
  return (
    <Base.Portal>
      <Base.Content sideOffset={sideOffset} className={cx('kit-tooltip', className)} {...props} />
    </Base.Portal>
  )
}
