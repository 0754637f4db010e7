import { existsSync, readFileSync } from 'node:fs'

const ALIASES: Record<string, string | undefined> = {
  react: 'vdtree-compat/#react',
  'react/jsx-runtime': 'vdtree-compat/#jsx',
  'react/jsx-dev-runtime': 'vdtree-compat/#jsx',
  'react/compiler-runtime': 'vdtree-compat/#jsx',
  'react-dom': 'vdtree-compat/#react-dom',
  'react-dom/client': 'vdtree-compat/#client',
}

/** The module of vdtree-compat that takes the place of one of React's. */
export function aliasOf(specifier: string, importer: string): string | undefined {
  // Many packages read React's members by a computed name, and so keep all of them in a bundle.
  const hasActivity =
    specifier === 'react' &&
    existsSync(importer) &&
    /\bActivity\b/.test(readFileSync(importer, 'utf8'))
  return hasActivity ? 'vdtree-compat/#react-activity' : ALIASES[specifier]
}
