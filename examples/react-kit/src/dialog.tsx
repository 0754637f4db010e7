'use client'

import { cx } from 'class-variance-authority'
import { X } from 'lucide-react'
import { Dialog as Base } from 'radix-ui'
import type { ComponentProps } from 'react'

export const Dialog = Base.Root
export const DialogTrigger = Base.Trigger
export const DialogClose = Base.Close
export const DialogDescription = Base.Description

export function DialogContent({
  className,
  children,
  ...props
}: ComponentProps<typeof Base.Content>) {
  return (
    <Base.Portal>
      <Base.Overlay className="kit-overlay" />
      <Base.Content className={cx('kit-dialog', className)} {...props}>
        {children}
        <Base.Close className="kit-close" aria-label="Close">
          <X size={16} />
        </Base.Close>
      </Base.Content>
    </Base.Portal>
  )
}

export function DialogTitle({ className, ...props }: ComponentProps<typeof Base.Title>) {
  return <Base.Title className={cx('kit-title', className)} {...props} />
}
