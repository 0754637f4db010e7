// What the packages of `vdtree build` import.

export { define as defineElement, type FieldMembers, type FormMembers } from './define'
