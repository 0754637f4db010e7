'use client'

import { cx } from 'class-variance-authority'
import { Popover as Base } from 'radix-ui'
import type { ComponentProps } from 'react'

export const Popover = Base.Root
export const PopoverTrigger = Base.Trigger
export const PopoverClose = Base.Close

export function PopoverContent({
  className,
  sideOffset = 4,
  ...props
}: ComponentProps<typeof Base.Content>) {
  return (
    <Base.Portal>
      <Base.Content sideOffset={sideOffset} className={cx('kit-panel', className)} {...props} />
    </Base.Portal>
  )
}
