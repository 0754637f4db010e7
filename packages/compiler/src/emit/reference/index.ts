import type { ElementModel } from '../targets/element/model'
import type { Context } from '../module'
import { customData, webTypes } from './editors'
import { manifestOf } from './manifest'
import { markdown } from './markdown'

/** Adds the manifest of the elements, and what is made from it for editors and readers. */
export function addReference(elements: ElementModel[], { files, library, project }: Context): void {
  const sorted = elements.toSorted((a, b) => (a.tag < b.tag ? -1 : 1))
  const manifest = manifestOf(sorted, library.checker)
  const declarations = manifest.modules.map(({ declarations }) => declarations[0])
  const json = (value: object): string => `${JSON.stringify(value, null, 2)}\n`
  files
    .set('custom-elements.json', json(manifest))
    .set('html-custom-data.json', json(customData(declarations)))
    .set(
      'web-types.json',
      json(webTypes(declarations, project.name, project.manifest.version ?? '0.0.0')),
    )
    .set('REFERENCE.md', markdown(declarations, project.name))
}
