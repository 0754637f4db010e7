/** @jsxImportSource react */
import type { ReactNode } from 'react'
import '../../../components/components.css'

export const metadata = { title: 'vdtree in Next.js', icons: 'data:,' }

export default function Layout({ children }: { children: ReactNode }) {
  return (
    <html lang="en">
      <body>
        <main id="app" className="app">
          {children}
        </main>
      </body>
    </html>
  )
}
