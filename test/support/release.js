// What a program can see of one checkout. A release is recorded and checked by the same code.
import { createHash } from 'node:crypto'
import { cpSync, existsSync, readdirSync, readFileSync, symlinkSync } from 'node:fs'
import { join, relative } from 'node:path'
import { build } from 'esbuild'
import ts from 'typescript'
import { esbuildSvelte } from '../../scripts/esbuild-svelte.js'
import { writeFiles } from './samples.js'
import { ROOT, run } from './site.js'

export const RELEASED = join(ROOT, 'test/released')

const OPTIONS = {
  strict: true,
  noEmit: true,
  skipLibCheck: true,
  target: ts.ScriptTarget.ES2022,
  module: ts.ModuleKind.Preserve,
  jsx: ts.JsxEmit.ReactJSX,
  jsxImportSource: 'vdtree',
  types: [],
}

export function filesIn(folder) {
  const entries = readdirSync(folder, { recursive: true, withFileTypes: true }).filter((entry) =>
    entry.isFile(),
  )
  return entries.map(({ parentPath, name }) => relative(folder, join(parentPath, name))).sort()
}

export function checksumOf(folder) {
  const hash = createHash('sha256')
  for (const file of filesIn(folder))
    hash.update(`${file}\0${readFileSync(join(folder, file), 'utf8').replaceAll('\r\n', '\n')}\0`)
  return hash.digest('hex')
}

/** Puts some programs in `<work>/app`, where they find the packages of `checkout`. Returns that folder. */
export function setUp(work, checkout, programs) {
  const app = join(work, 'app')
  symlinkSync(join(checkout, 'node_modules'), join(work, 'node_modules'))
  if (existsSync(programs)) cpSync(programs, app, { recursive: true })
  writeFiles(app, {
    'package.json': '{ "name": "app", "type": "module" }',
    'tsconfig.json': '{ "compilerOptions": { "strict": true, "types": [] } }',
  })
  return app
}

/** Each export of each entry of some packages, as `value name` or `type name`. */
function exportsOf(folders) {
  const entries = folders.flatMap((folder) => {
    const { name, exports } = JSON.parse(readFileSync(join(folder, 'package.json')))
    return Object.entries(exports).map(([path, { types }]) => [
      name + path.slice(1),
      types && !path.includes('*') && join(folder, types),
    ])
  })
  const program = ts.createProgram(
    entries.flatMap(([, file]) => file || []),
    OPTIONS,
  )
  const checker = program.getTypeChecker()
  const kindsOf = (symbol) => {
    const { flags } =
      symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol
    const isTypeOnly = symbol.declarations.some((node) =>
      ts.isTypeOnlyImportOrExportDeclaration(node),
    )
    return [
      flags & ts.SymbolFlags.Value && !isTypeOnly && 'value',
      flags & (ts.SymbolFlags.Type | ts.SymbolFlags.NamespaceModule) && 'type',
    ].filter(Boolean)
  }
  return entries.flatMap(([specifier, file]) => {
    const symbols = file
      ? checker.getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(file)))
      : []
    return [
      specifier,
      ...symbols.flatMap((symbol) =>
        kindsOf(symbol).map((kind) => `${specifier} ${kind} ${symbol.name}`),
      ),
    ].sort()
  })
}

function typeErrorsIn(app) {
  const files = filesIn(app).filter((file) => /^(?!node_modules).*\.tsx?$/.test(file))
  const program = ts.createProgram(
    files.map((file) => join(app, file)),
    OPTIONS,
  )
  // A later release may accept more (2578), and jsdom has no types here (7016).
  const errors = ts
    .getPreEmitDiagnostics(program)
    .filter(
      ({ code, messageText }) =>
        code !== 2578 && !(code === 7016 && /jsdom/.test(messageText.messageText ?? messageText)),
    )
  return errors.map(
    ({ file, start, messageText }) =>
      `${relative(app, file.fileName)}:${file.getLineAndCharacterOfPosition(start).line + 1} ${ts.flattenDiagnosticMessageText(messageText, ' ')}`,
  )
}

async function outputOf(app, program) {
  const outfile = join(app, `${program}.js`)
  const external = ['jsdom', 'react', 'react-dom', 'vue', '@angular/*', 'vite']
  // These find their other files by path, and so must share one vdtree with the program.
  if (/^(astro|workbench)\./.test(program)) external.push('vdtree', 'vdtree-*')
  await build({
    entryPoints: [join(app, program)],
    outfile,
    external,
    define: { ngServerMode: 'true' },
    bundle: true,
    format: 'esm',
    platform: 'node',
    jsx: 'automatic',
    jsxImportSource: 'vdtree',
    plugins: [esbuildSvelte('server')],
  })
  return (await run(app, 'node', outfile)).trim().split('\n')
}

/** The playground's `toFragment` and `fromFragment`. */
export async function playgroundLinks(checkout) {
  const { outputFiles } = await build({
    entryPoints: [join(checkout, 'examples/playground/link.ts')],
    bundle: true,
    write: false,
    format: 'esm',
    define: { 'import.meta.glob': 'Object' },
  })
  return import(`data:text/javascript,${encodeURIComponent(outputFiles[0].text)}`)
}

/** Builds the programs' library, and compiles and runs the programs. */
export async function observe(app, checkout) {
  const command = join(checkout, 'packages/compiler/bin/vdtree.js')
  const vdtree = (...args) => run(app, 'node', command, ...args)
  const packages = readdirSync(join(checkout, 'packages')).map((name) =>
    join(checkout, 'packages', name),
  )
  if (existsSync(join(app, 'library'))) {
    await vdtree(
      'build',
      'library/index.tsx',
      '--out',
      'node_modules/my-ui',
      '--name',
      'my-ui',
      '--prefix',
      'ui',
      '--targets',
      'react,svelte,vue,element,dom,ssr',
    )
    packages.push(join(app, 'node_modules/my-ui'))
  }
  // This one has its options in its package.json.
  if (existsSync(join(app, 'kit'))) {
    await run(join(app, 'kit'), 'node', command, 'build')
    packages.push(join(app, 'node_modules/kit'))
  }
  const typeErrors = typeErrorsIn(app)
  const printed = {}
  for (const program of readdirSync(app).filter((name) => /\.tsx?$/.test(name)))
    printed[program] = await outputOf(app, program)
  const flags = [...new Set((await vdtree('--help')).match(/(?<= )--?[a-z][\w-]*/g))]
  return { typeErrors, flags, printed, exports: exportsOf(packages) }
}
