'use client'

import { Button, Menu, useTheme, useToast } from 'demo-ui/react'
import Link from 'next/link'

const Person = ({ className }: { className: string }) => (
  <svg className={className} viewBox="0 0 16 16" fill="currentColor" aria-hidden>
    <path d="M8 1a3 3 0 0 1 0 7 3 3 0 0 1 0-7M2 15a6 5 0 0 1 12 0" />
  </svg>
)

export function Header() {
  const { mode, toggle } = useTheme()
  const toast = useToast()
  return (
    <>
      <h1>Settings</h1>
      <Button as={Link} href="/help">
        Help
      </Button>
      <Menu.Root>
        <Menu.Trigger>
          <Button icon={Person}>Account</Button>
        </Menu.Trigger>
        <Menu.List label="Account">
          <Menu.Item onSelect={toggle}>{mode === 'dark' ? 'Light' : 'Dark'} theme</Menu.Item>
          <Menu.Item onSelect={() => toast.show('Signed out')}>Sign out</Menu.Item>
        </Menu.List>
      </Menu.Root>
    </>
  )
}
