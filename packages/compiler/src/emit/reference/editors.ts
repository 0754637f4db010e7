// Completion for the elements in HTML: VS Code's custom data, and JetBrains' Web Types.

import type { Attribute } from 'custom-elements-manifest/schema'
import type { Declaration } from './manifest'

/** The texts that an attribute takes, if its type lists them. */
function choicesOf({ type }: Attribute): string[] | undefined {
  const choices = type!.text.match(/(?<=^| \| )"(?:[^"\\]|\\.)*"(?=$| \| )/g)
  return choices?.map((text) => JSON.parse(text) as string)
}

const isFlag = ({ type }: Attribute): boolean => type!.text === 'boolean'

export function customData(elements: Declaration[]): object {
  const tags = elements.map(({ tagName, description, attributes }) => ({
    name: tagName,
    description,
    attributes: attributes.map((attribute) => ({
      name: attribute.name,
      description:
        [attribute.description, attribute.default && `Default: ${attribute.default}`]
          .filter(Boolean)
          .join('\n\n') || undefined,
      values: choicesOf(attribute)?.map((name) => ({ name })),
      // The editor's name for an attribute with no value.
      valueSet: isFlag(attribute) ? 'v' : undefined,
    })),
  }))
  return { version: 1.1, tags }
}

export function webTypes(all: Declaration[], name: string, version: string): object {
  const elements = all.map(
    ({ tagName, description, deprecated, attributes, slots, members, events }) => ({
      name: tagName,
      description,
      deprecated,
      attributes: attributes.map(({ name, description, deprecated, type, default: fallback }) => ({
        name,
        description,
        deprecated,
        default: fallback,
        value: { type: type!.text },
      })),
      slots,
      js: {
        properties: members.flatMap((member) =>
          member.kind === 'field'
            ? { name: member.name, description: member.description, type: member.type!.text }
            : [],
        ),
        events: events.map(({ name, description, type }) => ({
          name,
          description,
          type: type.text,
        })),
      },
    }),
  )
  return { name, version, 'description-markup': 'markdown', contributions: { html: { elements } } }
}
