import { cva, type VariantProps } from 'class-variance-authority'
import { Slot } from 'radix-ui'
import { forwardRef, type ButtonHTMLAttributes } from 'react'

export const buttonVariants = cva('kit-button', {
  variants: { variant: { solid: '', outline: 'outline', danger: 'danger' } },
})

export interface ButtonProps
  extends ButtonHTMLAttributes<HTMLButtonElement>, VariantProps<typeof buttonVariants> {
  /** Styles its one child, such as a link, and renders no button. */
  asChild?: boolean
}

export const Button = forwardRef<HTMLButtonElement, ButtonProps>(function Button(
  { className, variant, asChild, ...props },
  ref,
) {
  const Tag = asChild ? Slot.Root : 'button'
  return <Tag ref={ref} className={buttonVariants({ variant, className })} {...props} />
})
