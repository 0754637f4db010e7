// The types and the tables of names, against the standards' own data.
import css from '@webref/css'
import elements from '@webref/elements'
import events from '@webref/events'
import idl from '@webref/idl'
import { join } from 'node:path'
import ts from 'typescript'
import { listenerOf, styleDeclarations } from 'vdtree/target'
import { expect, test } from 'vitest'
import { ROOT } from './support/site.js'

/** Elements that no browser has, or only one behind a trial. */
const PROPOSED_SPECS =
  /^(SVG11|fenced-frame|geolocation-element|install-element|mediacapture-extensions|model-element|portals)$/
/** Their events, those of other targets that only bubble from elements, and those with capitals of their own. */
const OTHER_EVENTS =
  /^(DOM.*|textInput|begin|end|repeat|fencedtreeclick|installresult|location|message(error)?|nav.*|prompt.*|stream|track|unload|validationstatuschange)$/
/** Obsolete in HTML, where the parser and the DOM still know them. */
const OBSOLETE =
  /^(a?link|align|archive|axis|background|behavior|bgcolor|border|cell(padding|spacing)|ch|char(off|set)?|choff|clear|code(base|type)?|color|compact|coords|declare|event|face|for|frame(border)?|height|[hv]space|longdesc|lowsrc|margin(height|width)|name|no(href|shade|wrap)|rev|rules|scheme|scrolling|shape|size|standby|summary|target|text|type|usemap|valign|version|vlink|width)$/

const tags = Object.entries(await elements.listAll())
  .filter(([spec]) => !PROPOSED_SPECS.test(spec))
  .flatMap(([, spec]) => spec.elements.filter(({ obsolete }) => !obsolete))

const eventNames = [
  ...new Set(
    (await events.listAll())
      .filter(
        ({ type, targets }) =>
          !OTHER_EVENTS.test(type) &&
          targets.some(({ target }) => /Element$|^(Document|Node)$/.test(target)),
      )
      .map(({ type }) => type),
  ),
]

/** Whether the JSX types have a tag, and a prop of it. */
function readTypes() {
  const path = join(ROOT, 'packages/core/dist/index.d.ts')
  const program = ts.createProgram([path], {
    strict: true,
    target: ts.ScriptTarget.ES2022,
    module: ts.ModuleKind.Preserve,
    types: [],
  })
  const checker = program.getTypeChecker()
  const exported = (module, name) =>
    checker.getExportsOfModule(module).find((symbol) => symbol.name === name)
  const jsx = checker.getAliasedSymbol(
    exported(checker.getSymbolAtLocation(program.getSourceFile(path)), 'JSX'),
  )
  const all = checker.getDeclaredTypeOfSymbol(exported(jsx, 'IntrinsicElements'))
  return (tag, prop) => {
    const type = all.getProperty(tag) && checker.getTypeOfSymbol(all.getProperty(tag))
    return (
      !!type &&
      (!prop || (type.isUnion() ? type.types : [type]).some((member) => member.getProperty(prop)))
    )
  }
}
const has = readTypes()

test('the JSX types have every element', () => {
  expect(tags.length).toBeGreaterThan(190)
  expect(tags.map(({ name }) => name).filter((name) => !has(name))).toEqual([])
})

test('the JSX types have every attribute that the DOM reflects', async () => {
  const definitions = Object.values(await idl.parseAll()).flat()
  function attributesOf(name) {
    return definitions.flatMap((definition) => {
      if (definition.type === 'includes')
        return definition.target === name ? attributesOf(definition.includes) : []
      if (definition.name !== name) return []
      const own = definition.members.flatMap((member) => {
        const reflect = member.extAttrs.find(({ name }) =>
          /^Reflect(Setter|URL|NonNegative|Positive.*)?$/.test(name),
        )
        if (reflect) return (reflect.rhs?.value.replaceAll('"', '') ?? member.name).toLowerCase()
        return /^SVGAnimated/.test(member.idlType?.idlType) ? member.name : []
      })
      // HTML keeps its obsolete attributes in partial interfaces.
      return [
        ...own.filter((attribute) => !definition.partial || !OBSOLETE.test(attribute)),
        ...(definition.inheritance ? attributesOf(definition.inheritance) : []),
      ]
    })
  }
  // SVG's interfaces split some attributes in two, and name a few differently.
  const spellings = (name) => [name, name.replace(/(X|Y|Type|Angle|1)$/, '')]
  const pairs = tags.flatMap((tag) =>
    [...new Set(attributesOf(tag.interface))].map((attribute) => [tag.name, attribute]),
  )
  expect(pairs.length).toBeGreaterThan(2000)
  const missing = pairs.filter(
    ([tag, attribute]) =>
      !attribute.includes('-') && !spellings(attribute).some((name) => has(tag, name)),
  )
  expect(missing.map((pair) => pair.join(' '))).toEqual([])
})

test('every event of an element is known, to the types and in any case to the renderers', () => {
  expect(eventNames.length).toBeGreaterThan(110)
  expect(eventNames.filter((type) => !has('video', `on${type}`))).toEqual([])
  expect(
    eventNames.filter((type) => listenerOf(`on${type.toUpperCase()}`, () => {}).type !== type),
  ).toEqual([])
})

test('a number gets px in a property that takes a length and no number, and never in one that takes only a number', async () => {
  const { properties, types } = await css.listAll()
  const syntaxes = new Map([
    ...properties.map(({ name, syntax }) => [`'${name}'`, syntax]),
    ...types.map(({ name, syntax }) => [name, syntax]),
  ])
  /** The types that can stand alone in a syntax, outside any function. */
  function typesIn(syntax = '', seen = new Set()) {
    for (const [, name] of syntax.replace(/[\w-]+\([^()]*\)/g, '').matchAll(/<([\w'-]+)[ >]/g))
      if (!seen.has(name)) typesIn(syntaxes.get(name), seen.add(name))
    return seen
  }
  const kinds = properties.map(({ name, syntax }) => {
    const found = [...typesIn(syntax)]
    const unit = styleDeclarations({ [name]: 2 })[0][1].slice(1)
    return {
      name,
      unit,
      isNumber: found.some((type) => /^(number|integer)$/.test(type)),
      isLength: found.some((type) => /^length/.test(type)),
    }
  })
  const namesOf = (filter) => kinds.filter(filter).map(({ name }) => name)
  expect(namesOf(({ isNumber }) => isNumber).length).toBeGreaterThan(60)
  expect([
    namesOf(({ isNumber, isLength, unit }) => isNumber && !isLength && unit),
    namesOf(({ isNumber, isLength, unit }) => isLength && !isNumber && !unit),
  ]).toEqual([[], []])
})
