'use client'

import { cx } from 'class-variance-authority'
import { AlertDialog as Base } from 'radix-ui'
import type { ComponentProps } from 'react'

export const AlertDialog = Base.Root
export const AlertDialogTrigger = Base.Trigger
export const AlertDialogDescription = Base.Description

export function AlertDialogContent({ className, ...props }: ComponentProps<typeof Base.Content>) {
  return (
    <Base.Portal>
      <Base.Overlay className="kit-overlay" />
      <Base.Content className={cx('kit-dialog', className)} {...props} />
    </Base.Portal>
  )
}

export function AlertDialogTitle({ className, ...props }: ComponentProps<typeof Base.Title>) {
  return <Base.Title className={cx('kit-title', className)} {...props} />
}

export function AlertDialogAction({ className, ...props }: ComponentProps<typeof Base.Action>) {
  return <Base.Action className={cx('kit-button', className)} {...props} />
}

export function AlertDialogCancel({ className, ...props }: ComponentProps<typeof Base.Cancel>) {
  return <Base.Cancel className={cx('kit-button outline', className)} {...props} />
}
