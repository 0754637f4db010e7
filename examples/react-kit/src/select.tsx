'use client'

import { cx } from 'class-variance-authority'
import { Check, ChevronDown } from 'lucide-react'
import { Select as Base } from 'radix-ui'
import type { ComponentProps } from 'react'

export const Select = Base.Root
export const SelectValue = Base.Value

export function SelectTrigger({
  className,
  children,
  ...props
}: ComponentProps<typeof Base.Trigger>) {
  return (
    <Base.Trigger className={cx('kit-button outline', className)} {...props}>
      {children}
      <Base.Icon asChild>
        <ChevronDown size={16} />
      </Base.Icon>
    </Base.Trigger>
  )
}

export function SelectContent({
  className,
  children,
  ...props
}: ComponentProps<typeof Base.Content>) {
  return (
    <Base.Portal>
      <Base.Content position="popper" className={cx('kit-panel', className)} {...props}>
        <Base.Viewport>{children}</Base.Viewport>
      </Base.Content>
    </Base.Portal>
  )
}

export function SelectItem({ className, children, ...props }: ComponentProps<typeof Base.Item>) {
  return (
    <Base.Item className={cx('kit-item', className)} {...props}>
      <Base.ItemText>{children}</Base.ItemText>
      <Base.ItemIndicator>
        <Check size={14} />
      </Base.ItemIndicator>
    </Base.Item>
  )
}
