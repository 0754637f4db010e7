'use client'

import { cx } from 'class-variance-authority'
import { Tabs as Base } from 'radix-ui'
import type { ComponentProps } from 'react'

export const Tabs = Base.Root
export const TabsContent = Base.Content

export function TabsList({ className, ...props }: ComponentProps<typeof Base.List>) {
  return <Base.List className={cx('kit-row', className)} {...props} />
}

export function TabsTrigger({ className, ...props }: ComponentProps<typeof Base.Trigger>) {
  return <Base.Trigger className={cx('kit-toggle', className)} {...props} />
}
