'use client'

import { cx } from 'class-variance-authority'
import { RadioGroup as Base } from 'radix-ui'
import type { ComponentProps } from 'react'

export function RadioGroup({ className, ...props }: ComponentProps<typeof Base.Root>) {
  return <Base.Root className={cx('kit-row', className)} {...props} />
}

export function RadioGroupItem({ className, ...props }: ComponentProps<typeof Base.Item>) {
  return (
    <Base.Item className={cx('kit-radio', className)} {...props}>
      <Base.Indicator />
    </Base.Item>
  )
}
