'use client'

import { cx } from 'class-variance-authority'
import { ContextMenu as Base } from 'radix-ui'
import type { ComponentProps } from 'react'

export const ContextMenu = Base.Root
export const ContextMenuTrigger = Base.Trigger

export function ContextMenuContent({ className, ...props }: ComponentProps<typeof Base.Content>) {
  return (
    <Base.Portal>
      <Base.Content className={cx('kit-panel', className)} {...props} />
    </Base.Portal>
  )
}

export function ContextMenuItem({ className, ...props }: ComponentProps<typeof Base.Item>) {
  return <Base.Item className={cx('kit-item', className)} {...props} />
}
