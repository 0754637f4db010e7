import { escapeAttribute } from '../escape'
import type { Deferred } from './segment'

/**
 * Runs in the browser. It puts the template before the running script in the place of the range
 * with the given mark. If hydration has removed the marks, the browser has taken the range over.
 */
const DEFINE_SWAP = `function $vdtree(mark, isWrapped) {
  var script = document.currentScript, template = script.previousSibling, node, start
  var walker = document.createTreeWalker(document, 128)
  while (!start && (node = walker.nextNode())) if (node.data === mark) start = node
  if (start) {
    while ((node = start.nextSibling).data !== '/' + mark || node.nodeType !== 8) node.parentNode.removeChild(node)
    node.remove()
    var content = isWrapped ? template.content.firstChild : template.content
    while (content.firstChild) start.before(content.firstChild)
    start.remove()
  }
  template.remove()
  script.remove()
};`.replace(/\n +/g, '\n')

export function openSwap({ wrapper }: Deferred): string {
  return wrapper ? `<template><${wrapper}>` : '<template>'
}

export function closeSwap(
  { mark, wrapper }: Deferred,
  isFirst: boolean,
  nonce: string | undefined,
): string {
  const script = `${isFirst ? DEFINE_SWAP : ''}$vdtree("${mark}"${wrapper ? ',1' : ''})`
  const attributes = nonce ? ` nonce="${escapeAttribute(nonce)}"` : ''
  return `${wrapper ? `</${wrapper}>` : ''}</template><script${attributes}>${script}</script>`
}
