import type { CustomElementField } from 'custom-elements-manifest/schema'
import type { Declaration } from './manifest'
import type { Words } from './words'

type Cell = string | undefined

function code(text: Cell): Cell {
  return text && (text.includes('`') ? `\`\` ${text} \`\`` : `\`${text}\``)
}

/** A `<button>` in a comment is text, unless it is in code already. */
function prose({ description, deprecated }: Words): string {
  const note = deprecated ? `**Deprecated.** ${deprecated === true ? '' : deprecated} ` : ''
  return `${note}${description ?? ''}`
    .replace(/(`+)[^]*?\1|</g, (found) => (found === '<' ? '&lt;' : found))
    .trim()
}

/** Leaves out the columns that are empty, and itself if all are. */
function table(titles: string[], rows: Cell[][]): string {
  const columns = [...titles.keys()].filter((column) => rows.some((row) => row[column]))
  const line = (cells: Cell[]): string =>
    `| ${columns.map((column) => (cells[column] ?? '').replace(/\s+/g, ' ').replaceAll('|', '\\|')).join(' | ')} |`
  return columns.length ? [titles, titles.map(() => '---'), ...rows].map(line).join('\n') : ''
}

function section(element: Declaration): string[] {
  const fields = element.members.filter((member) => member.kind === 'field')
  const methods = element.members.filter((member) => member.kind === 'method')
  const inherited = fields.filter(({ inheritedFrom }) => inheritedFrom)
  return [
    `## ${element.name}: \`<${element.tagName}>\``,
    prose(element),
    table(
      ['Property', 'Attribute', 'Type', 'Default', 'Description'],
      fields
        .filter(({ inheritedFrom }) => !inheritedFrom)
        .map((field) => [
          ...[
            field.name,
            (field as CustomElementField).attribute,
            field.type!.text,
            field.default,
          ].map(code),
          prose(field),
        ]),
    ),
    inherited.length
      ? `It also takes the attributes of \`<${inherited[0]!.inheritedFrom!.name.replaceAll(' | ', '>` or `<')}>\`.`
      : '',
    table(
      ['Event', 'Type', 'Description'],
      element.events.map((event) => [code(event.name), code(event.type.text), prose(event)]),
    ),
    table(
      ['Slot', 'Description'],
      element.slots.map((slot) => [code(slot.name) || '(default)', prose(slot)]),
    ),
    table(
      ['Method', 'Description'],
      methods.map((method) => {
        const parameters = method.parameters!.map(({ name, type }) => `${name}: ${type!.text}`)
        return [
          code(`${method.name}(${parameters.join(', ')}): ${method.return!.type!.text}`),
          prose(method),
        ]
      }),
    ),
  ]
}

export function markdown(elements: Declaration[], name: string): string {
  return `${[`# ${name}`, ...elements.flatMap(section)].filter(Boolean).join('\n\n')}\n`
}
