import { Theme, Toaster } from 'demo-ui/react'
import 'demo-ui/style.css'
import type { ReactNode } from 'react'

export const metadata = { title: 'Settings', icons: 'data:,' }

export default function Layout({ children }: { children: ReactNode }) {
  return (
    <html lang="en">
      <body>
        <Theme>
          <main className="ui-page">
            <Toaster>{children}</Toaster>
          </main>
        </Theme>
      </body>
    </html>
  )
}
