import { remember } from 'vdtree/target'

const names = new Map<string, string>()

/** `^` stops Vue from guessing that a name is a DOM property. It needs the other three as they are. */
export function vueName({ name }: { name: string }): string {
  return (
    names.get(name) ?? remember(names, name, /^(class|is|multiple)$/.test(name) ? name : `^${name}`)
  )
}
