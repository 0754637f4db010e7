import { cx } from 'class-variance-authority'
import type { ComponentProps } from 'react'

export function Badge({ className, ...props }: ComponentProps<'span'>) {
  return <span className={cx('kit-badge', className)} {...props} />
}
