// Patterns that build, and that some host cannot run.

import ts from 'typescript'
import { eventOf } from 'vdtree-border'
import { canonical } from 'vdtree-rules'
import type { Library } from '../read/program'
import type { TargetName } from '../read/targets'
import { inspectionsOf } from './children'
import { takesEvent } from './description'
import { reachesHook } from './hooks'
import { flatten, type Component, type Export, type Prop } from './model'
import { isWrapper, originsOf } from './origin'
import { membersOf } from './types'
import { callsWithTree, holdsTree, ownMembers } from './trees'

export interface Warning {
  node: ts.Node
  /** The targets that it concerns. */
  targets: TargetName[]
  text: string
}

const HOSTS: TargetName[] = ['react', 'svelte', 'vue', 'element', 'angular', 'solid']
/** These read their children from the DOM, where those of a custom element are not. */
const NEEDS_CHILDREN =
  /^(select|optgroup|datalist|table|thead|tbody|tfoot|tr|colgroup|svg|g|textarea|picture|video|audio)$/
const NEEDS_PARENT =
  /^(tr|td|th|thead|tbody|tfoot|caption|col|colgroup|option|optgroup|legend|summary|g|path|circle|rect|line|polyline|polygon|ellipse|text|use)$/
/** The DOM's events that leave a shadow root, and whose names have no dash. */
const COMPOSED =
  /^(blur|click|copy|cut|drag|drop|focus|input|paste|wheel|(aux|dbl)click|beforeinput|contextmenu|focus(in|out)|key(down|up|press)|(mouse|pointer)(down|up|move|over|out|enter|leave)|touch(start|end|move)|drag(start|end|enter|leave|over))$/

/** What frameworks and test tools use of any element. */
export const DOM_MEMBER =
  /^(attributes|classList|dataset|remove|before|after|append|prepend|contains|matches|closest|focus|blur|click)$/

/** The tags of the elements that a component returns as they are. */
export function rootsOf(body: ts.Node | undefined): ts.JsxTagNameExpression[] {
  const roots: ts.JsxTagNameExpression[] = []
  function result(node: ts.Node): void {
    if (isWrapper(node)) result(node.expression)
    else if (ts.isConditionalExpression(node)) [node.whenTrue, node.whenFalse].forEach(result)
    else if (ts.isBinaryExpression(node)) result(node.right)
    else if (ts.isJsxElement(node)) roots.push(node.openingElement.tagName)
    else if (ts.isJsxSelfClosingElement(node)) roots.push(node.tagName)
  }
  function statements(node: ts.Node): void {
    if (ts.isReturnStatement(node) && node.expression) result(node.expression)
    else if (!ts.isFunctionLike(node)) ts.forEachChild(node, statements)
  }
  const view = body && ts.isCallExpression(body) ? body.arguments.at(-1) : body
  const render =
    view && ts.isClassLike(view)
      ? view.members.find(({ name }) => name?.getText() === 'render')
      : view
  const inside = render && (render as ts.FunctionLikeDeclaration).body
  if (inside) (ts.isBlock(inside) ? statements : result)(inside)
  return roots
}

function* childWarnings(
  name: string,
  { props, usage, tags }: Component,
  library: Library,
): Generator<Warning> {
  const kind = props.find((prop) => prop.name === 'children')?.kind ?? 'content'
  for (const node of kind === 'content' ? inspectionsOf(usage.children, library) : []) {
    const text = `${name} looks inside its children, which a host gives as one opaque child. To count or order them, call useCollection(). Or take a list as a prop, or pass props to the one child with <AsChild>.`
    yield { node, targets: HOSTS, text }
  }
  for (const node of usage.children) {
    const around: string[] = []
    for (let at = node; !ts.isFunctionLike(at) && at.parent; at = at.parent)
      if (ts.isJsxElement(at)) around.push(at.openingElement.tagName.getText())
    if (NEEDS_CHILDREN.test(around[0] ?? '')) {
      const text = `the children of a custom element cannot become those of a <${around[0]}>. Let ${name} take them as a prop, such as an array.`
      yield { node, targets: ['element'], text }
    } else if (around.includes('form') && tags.get('shadow') !== 'false') {
      const text = `fields among the children of ${name} are not part of a <form> in its shadow root. Put @shadow false in its doc comment.`
      yield { node, targets: ['element'], text }
    }
  }
}

function* componentWarnings(
  item: Export,
  component: Component,
  library: Library,
): Generator<Warning> {
  const name = item.words.join('.')
  const { props, usage, methods, element, body } = component
  yield* childWarnings(name, component, library)
  for (const node of rootsOf(body).filter((tag) => NEEDS_PARENT.test(tag.getText()))) {
    const text = `a custom element cannot stand where a <${node.getText()}> must. Render ${name} from the component that renders its parent.`
    yield { node, targets: ['element'], text }
  }
  for (const node of usage.clashes) {
    const prop = node.name.getText()
    if (!element && !props.some((other) => canonical(other.name) === canonical(prop))) continue
    const text = `this ${prop} and a consumer's replace each other. Write {...mergeProps({ ${prop}: … }, rest)}.`
    yield { node, targets: HOSTS, text }
  }
  // The author cannot rename what a React dependency has declared.
  const isOthers = ({ declaration: at }: Prop): boolean =>
    library.isReact && !library.modules.has(at?.getSourceFile() as ts.SourceFile)
  for (const prop of props.filter((prop) => !prop.isInherited && !isOthers(prop))) {
    const node =
      prop.declaration && library.modules.has(prop.declaration.getSourceFile())
        ? prop.declaration
        : item.declaration
    if (prop.name === 'key')
      yield {
        node,
        targets: ['react', 'vue'],
        text: `a host keeps key for itself, so ${name} never gets it. Rename the prop.`,
      }
    if (prop.name === 'title') {
      const text = `as an attribute of a custom element, title also gives all of ${name} a tooltip. Call the prop heading or label.`
      yield { node, targets: ['element'], text }
    }
    if (DOM_MEMBER.test(prop.name)) {
      const text = `as a custom element ${name} needs the DOM's own ${prop.name}, which frameworks and test tools use. Rename the prop.`
      yield { node, targets: ['element'], text }
    }
    if (prop.kind === 'event' && COMPOSED.test(eventOf(prop.name)) && !takesEvent(prop)) {
      const text = `a listener for ${prop.name} of ${name} also hears each native ${eventOf(prop.name)} event from inside the element. Rename the callback, or pass it that event.`
      yield { node, targets: ['element'], text }
    }
    if (prop.name === 'children' && prop.kind === 'slot' && prop.type === 'Object') {
      const text = `HTML cannot give ${name} a function as its child. Take it as a named prop, which is a property of the element, or lend props with <AsChild>.`
      yield { node, targets: ['element'], text }
    }
    if (methods.includes(prop.name) && prop.kind !== 'event') {
      const text = `${name} has both a prop and a method called ${prop.name}, and its element gets only the prop. Rename one.`
      yield { node, targets: ['element'], text }
    }
    const signatures =
      prop.kind === 'slot'
        ? membersOf(library.checker.getTypeAtLocation(node)).flatMap((type) =>
            type.getCallSignatures(),
          )
        : []
    if (signatures.some(({ parameters }) => parameters.length > 1) && prop.kind === 'slot') {
      const text = `a Vue slot gets one argument, so #${prop.name} would miss the others. Give ${prop.name} one object.`
      yield { node, targets: ['vue'], text }
    }
  }
}

function* valueWarnings(
  { words, type, declaration: node }: Export,
  library: Library,
): Generator<Warning> {
  const name = words.join('.')
  const body = originsOf(node, library).at(-1)
  if (!body || !type) return
  const isMaker = (inner: ts.Type): boolean =>
    !!inner.getCallSignatures().length && holdsTree(inner, library)
  if (holdsTree(type, library) || ownMembers(type, library).some(([, member]) => isMaker(member))) {
    const text = `${name} holds or makes trees, which a host cannot show by itself. Export each component under a name with a capital, alone or in an object.`
    yield { node, targets: HOSTS, text }
  } else if (ts.isFunctionLike(body) && reachesHook(body, library)) {
    const text = `${name} calls a hook, which fails in a host's own component. Start its name with "use".`
    yield { node, targets: ['react', 'svelte', 'vue', 'angular', 'solid'], text }
  }
}

/** A component's props are converted for each host, but the arguments of a call are not. */
function* callWarnings(item: Export, library: Library): Generator<Warning> {
  const { kind, component, words, declaration: node } = item
  if (library.isReact && !library.modules.has(node.getSourceFile())) return
  const type = component ? component.handle : kind === 'group' ? undefined : item.type
  const isMethod = (path: string): boolean => !!component?.methods.includes(path.split(/\W/)[1]!)
  for (const path of type && kind !== 'type' ? callsWithTree(type, library) : []) {
    if (component && !isMethod(path)) continue
    const text = `${words.join('.')}${path}() takes a tree, and a host's markup cannot be an argument. Take text or data, or export a component that shows its children, in a <Portal> if need be.`
    yield { node, targets: HOSTS, text }
  }
}

export function findWarnings(exports: Export[], library: Library): Warning[] {
  return flatten(exports).flatMap((item) => [
    ...(item.component
      ? componentWarnings(item, item.component, library)
      : item.kind === 'value'
        ? valueWarnings(item, library)
        : []),
    ...callWarnings(item, library),
  ])
}
