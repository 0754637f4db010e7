'use client'

import { cx } from 'class-variance-authority'
import { Label as Base } from 'radix-ui'
import type { ComponentProps } from 'react'

export function Label({ className, ...props }: ComponentProps<typeof Base.Root>) {
  return <Base.Root className={cx('kit-label', className)} {...props} />
}
