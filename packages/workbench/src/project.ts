import { existsSync, readFileSync } from 'node:fs'
import { resolve } from 'node:path'

/** Whether the `package.json` in Vite's root says that the library is written in React. */
export function isFromReact(root = '.'): boolean {
  const path = resolve(root, 'package.json')
  return (
    existsSync(path) &&
    JSON.parse(readFileSync(path, 'utf8').replace(/^\uFEFF/, '')).vdtree?.from === 'react'
  )
}
