import { describe, fail, type Owner } from '../errors'

/** SVG's presentation and font attributes, whose camelCase names stand for dashed ones. */
export const SVG_DASHED =
  /^(accentH|alignmentB|arabicF|baselineS|capH|clip(Path$|R)|color[IPR]|dominantB|enableB|fill[OR]|flood|font[FSVW]|glyph[NO]|horiz|imageR|letterS|lightingC|marker(E|M|S)|maskT|overline|paintO|pointerE|renderingI|shapeR|stop[CO]|strikethrough|stroke|text[ADOR]|transformO|underline|unicode|unitsP|vectorE|vert[AO]|whiteS|wordS|writingM|xHeight|acceptC|httpE)/

/** SVG's attributes that really have capitals. Every other name is lower case. */
const SVG_CAMEL =
  /^(attribute[NT]|base[FP]|calcM|clipPathU|diffuseC|edgeM|filterU|glyphR|gradient[TU]|kernel[MU]|key[PST]|lengthA|limitingC|marker[HUW]|mask[CU]|numO|pathL|pattern[CTU]|pointsA|preserveA|primitiveU|ref[XY]|repeat[CD]|required[EF]|specular[CE]|spreadM|startO|stdD|stitchT|surfaceS|systemL|tableV|target[XY]|textL|view[BT]|[xy]ChannelS|zoomA)/

export function dashed(name: string): string {
  return name.replace(/[A-Z]/g, '-$&').toLowerCase()
}

/** The attribute that a prop stands for, whichever way it is spelt. */
export function attributeName(prop: string, owner: Owner): string {
  if (
    !/^[a-z_:\xc0-\xd6\xd8-\xf6\xf8-\u02ff][\w:.\xb7\xc0-\xd6\xd8-\xf6\xf8-\u02ff-]*$/i.test(
      prop,
    ) ||
    prop === '__proto__'
  ) {
    fail(`${describe(prop)} is not a valid attribute name`, owner)
  }
  if (prop === 'className') return 'class'
  if (prop === 'htmlFor') return 'for'
  if (SVG_CAMEL.test(prop)) return prop
  if (SVG_DASHED.test(prop)) return dashed(prop)
  return prop
    .replace(/^(xlink|xmlns|xml)(?=[A-Z])/, '$1:')
    .replace(/[A-Z]/g, (letter) => letter.toLowerCase())
}

/** The namespace URI of an attribute, for the few that have one. */
export function attributeNamespace(name: string): string | undefined {
  if (name.startsWith('xlink:')) return 'http://www.w3.org/1999/xlink'
  if (name.startsWith('xml:')) return 'http://www.w3.org/XML/1998/namespace'
  return undefined
}
