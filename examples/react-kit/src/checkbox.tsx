'use client'

import { cx } from 'class-variance-authority'
import { Check } from 'lucide-react'
import { Checkbox as Base } from 'radix-ui'
import type { ComponentProps } from 'react'

export function Checkbox({ className, ...props }: ComponentProps<typeof Base.Root>) {
  return (
    <Base.Root className={cx('kit-checkbox', className)} {...props}>
      <Base.Indicator>
        <Check size={14} />
      </Base.Indicator>
    </Base.Root>
  )
}
