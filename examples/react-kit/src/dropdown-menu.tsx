'use client'

import { cx } from 'class-variance-authority'
import { Check } from 'lucide-react'
import { DropdownMenu as Base } from 'radix-ui'
import type { ComponentProps } from 'react'

export const DropdownMenu = Base.Root
export const DropdownMenuTrigger = Base.Trigger
export const DropdownMenuSub = Base.Sub
export const DropdownMenuRadioGroup = Base.RadioGroup

export function DropdownMenuContent({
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

export function DropdownMenuItem({ className, ...props }: ComponentProps<typeof Base.Item>) {
  return <Base.Item className={cx('kit-item', className)} {...props} />
}

export function DropdownMenuCheckboxItem({
  className,
  children,
  ...props
}: ComponentProps<typeof Base.CheckboxItem>) {
  return (
    <Base.CheckboxItem className={cx('kit-item', className)} {...props}>
      {children}
      <Base.ItemIndicator>
        <Check size={14} />
      </Base.ItemIndicator>
    </Base.CheckboxItem>
  )
}

export function DropdownMenuRadioItem({
  className,
  ...props
}: ComponentProps<typeof Base.RadioItem>) {
  return <Base.RadioItem className={cx('kit-item', className)} {...props} />
}

export function DropdownMenuSubTrigger({
  className,
  ...props
}: ComponentProps<typeof Base.SubTrigger>) {
  return <Base.SubTrigger className={cx('kit-item', className)} {...props} />
}

export function DropdownMenuSubContent({
  className,
  ...props
}: ComponentProps<typeof Base.SubContent>) {
  return <Base.SubContent className={cx('kit-panel', className)} {...props} />
}
