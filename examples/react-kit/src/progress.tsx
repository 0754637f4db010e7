'use client'

import { cx } from 'class-variance-authority'
import { Progress as Base } from 'radix-ui'
import type { ComponentProps } from 'react'

export function Progress({ className, value, ...props }: ComponentProps<typeof Base.Root>) {
  return (
    <Base.Root className={cx('kit-track', className)} value={value} {...props}>
      <Base.Indicator className="kit-range" style={{ width: `${value ?? 0}%` }} />
    </Base.Root>
  )
}
