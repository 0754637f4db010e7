'use client'

import { cx } from 'class-variance-authority'
import { ChevronDown } from 'lucide-react'
import { Accordion as Base } from 'radix-ui'
import type { ComponentProps } from 'react'

export const Accordion = Base.Root

export function AccordionItem({ className, ...props }: ComponentProps<typeof Base.Item>) {
  return <Base.Item className={cx('kit-accordion-item', className)} {...props} />
}

export function AccordionTrigger({
  className,
  children,
  ...props
}: ComponentProps<typeof Base.Trigger>) {
  return (
    <Base.Header className="kit-accordion-header">
      <Base.Trigger className={cx('kit-accordion-trigger', className)} {...props}>
        {children}
        <ChevronDown size={16} />
      </Base.Trigger>
    </Base.Header>
  )
}

export function AccordionContent({ className, ...props }: ComponentProps<typeof Base.Content>) {
  return <Base.Content className={cx('kit-accordion-content', className)} {...props} />
}
