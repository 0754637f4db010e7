// What a library that is not compiled for React imports, also from the library that it is built on.

export { installBinding as models } from 'vdtree-border'
export { toHook } from './components/compiled'
export { installHabits as handlers } from './components/habits'
export { toComponent } from './interpreter/root'
// A library from an earlier release, on top of this one, asks for the last two.
export {
  installInterpreter as general,
  installInterpreter as delicate,
  installInterpreter as events,
} from './interpreter'
