export { defineElement, type ElementClass, type ElementProps, type FormMembers } from './define'
export type { ElementOptions, PropType } from './definition'
