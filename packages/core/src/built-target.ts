// `vdtree/target` as the targets in a built package get it.

export * from './target'
export { BareAttachment as Attachment } from './dom/attachment'
