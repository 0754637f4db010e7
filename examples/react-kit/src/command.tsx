'use client'

import { cx } from 'class-variance-authority'
import { Command as Base } from 'cmdk'
import type { ComponentProps } from 'react'

export function Command({ className, ...props }: ComponentProps<typeof Base>) {
  return <Base className={cx('kit-panel', className)} {...props} />
}

export function CommandInput({ className, ...props }: ComponentProps<typeof Base.Input>) {
  return <Base.Input className={cx('kit-input', className)} {...props} />
}

export const CommandList = Base.List
export const CommandEmpty = Base.Empty
export const CommandGroup = Base.Group

export function CommandItem({ className, ...props }: ComponentProps<typeof Base.Item>) {
  return <Base.Item className={cx('kit-item', className)} {...props} />
}
