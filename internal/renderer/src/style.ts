import { rendering } from 'vdtree/target'
import { camelCase, classText, styleText } from 'vdtree-rules'

/** The declarations of a style string, which is split at the semicolons outside strings and brackets. */
export function parseStyle(text: string): [name: string, value: string][] {
  const declarations =
    text
      .replace(/("[^"]*"|'[^']*')|\/\*[^]*?\*\//g, '$1')
      .match(/(\\.|"[^"]*"|'[^']*'|\([^)]*\)|[^;])+/g) ?? []
  return declarations.flatMap((declaration) => {
    const [, name, value] = /^\s*([^:\s]+)\s*:\s*([^]*\S)/.exec(declaration) ?? []
    return name && value ? [[name.startsWith('--') ? name : name.toLowerCase(), value]] : []
  })
}

/** A CSS property as the key of a style object. */
export function styleKey(name: string): string {
  return name.startsWith('--') ? name : camelCase(name.replace(/^-ms-/, 'ms-'))
}

/** A class or a style as the text of its attribute. */
export function textOf(prop: 'class' | 'style', value: unknown): string | undefined {
  return (prop === 'class' ? classText(value) : styleText(value, rendering!)) || undefined
}

export function styleAs(form: 'string' | 'object', style: unknown): unknown {
  if (form === 'string') return textOf('style', style)
  return typeof style === 'string'
    ? Object.fromEntries(parseStyle(style).map(([name, value]) => [styleKey(name), value]))
    : style
}
