// The types that a project declares for all its files, and that its consumers would lack.

import ts from 'typescript'
import { parse } from '../common/specifiers'
import { walk } from '../common/syntax'
import { isInstalledFile } from '../read/installed'
import type { Library } from '../read/program'

function namesOf(node: ts.Statement): string[] {
  const declarations = ts.isVariableStatement(node) ? node.declarationList.declarations : [node]
  return declarations.flatMap((one) => {
    const name = ts.getNameOfDeclaration(one as ts.Declaration)
    return name && ts.isIdentifier(name) ? name.text : []
  })
}

export class Ambient {
  private readonly globals = new Map<string, ts.Statement[]>()

  constructor(private readonly library: Library) {
    const { program } = library
    for (const file of program.getSourceFiles()) {
      const isOwn =
        !isInstalledFile(file.fileName) && !program.isSourceFileFromExternalLibrary(file)
      if (!isOwn || program.isSourceFileDefaultLibrary(file)) continue
      const blocks = file.statements
        .filter(ts.isModuleDeclaration)
        .filter(({ flags }) => flags & ts.NodeFlags.GlobalAugmentation)
        .flatMap(({ body }) => (body as ts.ModuleBlock).statements)
      const isScript = file.isDeclarationFile && !ts.isExternalModule(file)
      for (const node of isScript ? file.statements : blocks)
        for (const name of namesOf(node))
          this.globals.set(name, [...(this.globals.get(name) ?? []), node])
    }
  }

  /** The global declarations whose names stand in some text. */
  usedIn(text: string): ts.Statement[] {
    const used = new Set<ts.Statement>()
    if (this.globals.size)
      walk(parse('used.d.ts', text, false), (node) => {
        if (ts.isIdentifier(node))
          for (const one of this.globals.get(node.text) ?? []) used.add(one)
      })
    return [...used]
  }

  /** Each `declare module` that gives a specifier its types. */
  modulesFor(specifier: string): ts.Statement[] {
    const fits = ({ name }: ts.Symbol): boolean => {
      const [start, end] = name.slice(1, -1).split('*')
      return end === undefined
        ? specifier === start
        : specifier.startsWith(start!) && specifier.endsWith(end)
    }
    const { declarations = [] } = this.library.checker.getAmbientModules().find(fits) ?? {}
    return declarations.filter(ts.isModuleDeclaration)
  }
}
