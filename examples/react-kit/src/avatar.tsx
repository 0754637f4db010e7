'use client'

import { cx } from 'class-variance-authority'
import { Avatar as Base } from 'radix-ui'
import { Children, type ComponentProps, type ReactNode } from 'react'

export function Avatar({ className, ...props }: ComponentProps<typeof Base.Root>) {
  return <Base.Root className={cx('kit-avatar', className)} {...props} />
}

export const AvatarImage = Base.Image
export const AvatarFallback = Base.Fallback

/** Shows its first `max` children, and how many more there are. */
export function AvatarGroup({ max = 3, children }: { max?: number; children?: ReactNode }) {
  const all = Children.toArray(children)
  return (
    <div className="kit-avatars">
      {all.slice(0, max)}
      {all.length > max && <span className="kit-avatar">+{all.length - max}</span>}
    </div>
  )
}
