// The imports that are not code, and their types.

export const ASSET_TYPES =
  'aac apng avif bmp cur eot flac gif ico jfif jpeg jpg jxl m4a mov mp3 mp4 ogg opus otf pdf pjp pjpeg png svg ttf txt vtt wav webm webmanifest webp woff woff2'.split(
    ' ',
  )
export const QUERIES = ['inline', 'no-inline', 'raw', 'url']

const TEXT = 'const text: string\nexport default text\n'
const CLASSES = 'const classes: { readonly [name: string]: string }\nexport default classes\n'
const SHEETS = ['css', 'pcss', 'postcss', 'scss', 'sass']

/** What the imports that are not code give, by how their specifiers end. */
export const ENDINGS = [
  ...QUERIES.flatMap((query) => [`?${query}`, `&${query}`]).map((ending) => [ending, TEXT]),
  ...SHEETS.map((type) => [`.module.${type}`, CLASSES]),
  ...SHEETS.map((type) => [`.${type}`, '']),
  ...ASSET_TYPES.map((type) => [`.${type}`, TEXT]),
] as [ending: string, body: string][]

/** For a project that does not declare those itself. */
export const ASSET_MODULES = ENDINGS.map(
  ([ending, body]) => `declare module '*${ending}' {\n${body}}\n`,
).join('')
