'use client'

import { cx } from 'class-variance-authority'
import { ToggleGroup as Base } from 'radix-ui'
import type { ComponentProps } from 'react'

export function ToggleGroup({ className, ...props }: ComponentProps<typeof Base.Root>) {
  return <Base.Root className={cx('kit-row', className)} {...props} />
}

export function ToggleGroupItem({ className, ...props }: ComponentProps<typeof Base.Item>) {
  return <Base.Item className={cx('kit-toggle', className)} {...props} />
}
