import type { CSSModulesOptions } from 'vite'

type Convention = CSSModulesOptions['localsConvention']

function namesFor(name: string, local: string, path: string, convention: Convention): string[] {
  if (typeof convention === 'function') return [convention(name, local, path)]
  if (!convention) return [name]
  const gap = convention.startsWith('dashes') ? /-+(\w)/g : /(?<=.)[-_]+(\w)/g
  const camel = name.replace(gap, (_, letter: string) => letter.toUpperCase())
  return convention.endsWith('Only') ? [camel] : [name, camel]
}

/** The code that a CSS module gives its importers. `convention` is `css.modules.localsConvention` of Vite. */
export function classModule(
  classes: Record<string, string>,
  path: string,
  convention: Convention,
): string {
  const quote = JSON.stringify
  const all = new Map(
    Object.entries(classes).flatMap(([name, local]) =>
      namesFor(name, local, path, convention).map((other) => [other, local] as const),
    ),
  )
  const named = [...all]
    .filter(([name]) => /^(?!default$)[a-z_$][\w$]*$/i.test(name))
    .map(([name, local]) => `const $${name} = ${quote(local)}\nexport { $${name} as ${name} }\n`)
  return `export default ${quote(Object.fromEntries(all), null, 2)}\n${named.join('')}`
}
