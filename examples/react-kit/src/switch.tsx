'use client'

import { cx } from 'class-variance-authority'
import { Switch as Base } from 'radix-ui'
import type { ComponentProps } from 'react'

export function Switch({ className, ...props }: ComponentProps<typeof Base.Root>) {
  return (
    <Base.Root className={cx('kit-switch', className)} {...props}>
      <Base.Thumb className="kit-thumb" />
    </Base.Root>
  )
}
