import type { ComponentProps } from 'react'
import './button.css'

export interface ButtonProps extends ComponentProps<'button'> {
  /** A primary button is filled. */
  tone?: 'plain' | 'primary'
}

export function Button({ tone = 'plain', className = '', ...props }: ButtonProps) {
  return <button type="button" className={`button ${tone} ${className}`} {...props} />
}
