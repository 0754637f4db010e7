import ts from 'typescript'
import type { Library } from '../read/program'
import { walk } from '../common/syntax'
import type { Choice, Generics } from './model'

export const NO_GENERICS: Generics = { signature: '', alias: '', args: '', locals: [] }

/** The first name in a reference to a type, or to a value's type. */
function rootOf(node: ts.Node): ts.Identifier | undefined {
  let name = ts.isTypeReferenceNode(node)
    ? node.typeName
    : ts.isTypeQueryNode(node)
      ? node.exprName
      : undefined
  while (name && ts.isQualifiedName(name)) name = name.left
  return name
}

/**
 * A type's text, as a wrapper's declarations two folders down can use it. The names in it may be
 * private to their module, whose own declarations therefore export them under other names.
 */
function portable(
  type: ts.TypeNode,
  { checker, modules }: Library,
  locals: Generics['locals'],
): string {
  const file = type.getSourceFile()
  const path = `lib/${modules.get(file)}`
  let text = ''
  let copied = type.getStart()
  walk(type, (node) => {
    const name = rootOf(node)
    const symbol = name && checker.getSymbolAtLocation(name)
    const isLocal = symbol?.declarations?.some(
      (at) => at.getSourceFile() === file && !ts.isTypeParameterDeclaration(at),
    )
    if (!name || !isLocal) return
    locals.push(name)
    text += `${file.text.slice(copied, name.getStart())}import('../../${path}.js').$`
    copied = name.getStart()
  })
  return text + file.text.slice(copied, type.end)
}

/** With more values than this, a type parameter stands for any tag. */
const FEW = 24

function choiceOf(
  { parameters: [props] }: ts.Signature,
  checker: ts.TypeChecker,
): Choice | undefined {
  const type = props && checker.getTypeOfSymbol(props)
  const parts = type?.isIntersection() ? type.types : type ? [type] : []
  for (const prop of parts.flatMap((part) => part.getProperties())) {
    const own = checker.getTypeOfSymbol(prop)
    const [parameter, other] = (own.isUnion() ? own.types : [own]).filter(
      ({ flags }) => !(flags & ts.TypeFlags.Undefined),
    )
    const bound = !other && parameter?.isTypeParameter() && parameter.getConstraint()
    const members = !bound ? [] : bound.isUnion() ? bound.types : [bound]
    const values = members.flatMap((member) => (member.isStringLiteral() ? member.value : []))
    if (values.length)
      return {
        prop: prop.name,
        parameter: parameter!.symbol.name,
        values: values.length > FEW ? [] : values,
      }
  }
  return undefined
}

/** The type parameters of a component or a hook. */
export function readGenerics(type: ts.Type, library: Library): Generics {
  const signature = [...type.getCallSignatures(), ...type.getConstructSignatures()].at(-1)
  const parameters = (signature?.typeParameters ?? []).map(({ symbol }) => symbol.declarations?.[0])
  const own = parameters.filter(
    (at): at is ts.TypeParameterDeclaration =>
      !!at && ts.isTypeParameterDeclaration(at) && library.modules.has(at.getSourceFile()),
  )
  if (!own.length || own.length < parameters.length) return NO_GENERICS

  const locals: ts.Identifier[] = []
  const parts = own.map((parameter) => {
    const [bound, fallback] = [
      ts.getEffectiveConstraintOfTypeParameter(parameter),
      parameter.default,
    ].map((node) => node && portable(node, library, locals))
    const name = parameter.name.text
    const head = bound ? `${name} extends ${bound}` : name
    const isConst = ts.getCombinedModifierFlags(parameter) & ts.ModifierFlags.Const
    // A default cannot name the parameter that it is for.
    const widest =
      bound && !new RegExp(`\\b${name}\\b`).test(bound) ? bound : bound ? 'any' : 'unknown'
    return {
      signature: `${isConst ? 'const ' : ''}${head}${fallback ? ` = ${fallback}` : ''}`,
      alias: `${head} = ${fallback ?? widest}`,
      args: name,
    }
  })
  const list = (part: keyof (typeof parts)[number]): string =>
    `<${parts.map((all) => all[part]).join(', ')}>`
  return {
    signature: list('signature'),
    alias: list('alias'),
    args: list('args'),
    locals,
    choice: choiceOf(signature!, library.checker),
  }
}
