'use client'

import { cx } from 'class-variance-authority'
import { Slider as Base } from 'radix-ui'
import type { ComponentProps } from 'react'

export function Slider({
  className,
  'aria-label': label,
  ...props
}: ComponentProps<typeof Base.Root>) {
  return (
    <Base.Root className={cx('kit-slider', className)} {...props}>
      <Base.Track className="kit-track">
        <Base.Range className="kit-range" />
      </Base.Track>
      <Base.Thumb className="kit-thumb" aria-label={label} />
    </Base.Root>
  )
}
