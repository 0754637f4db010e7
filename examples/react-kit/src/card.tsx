import { cx } from 'class-variance-authority'
import { memo, type ComponentProps, type ReactNode } from 'react'

export interface CardProps extends ComponentProps<'section'> {
  heading: ReactNode
  footer?: ReactNode
}

export const Card = memo(function Card({
  heading,
  footer,
  className,
  children,
  ...props
}: CardProps) {
  return (
    <section className={cx('kit-card', className)} {...props}>
      <h2 className="kit-title">{heading}</h2>
      {children}
      {footer && <footer>{footer}</footer>}
    </section>
  )
})
