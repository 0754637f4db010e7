// Nothing imports this. As an entry, it puts what a stateless component needs in a file without the rest.

export { callPlain } from './components/call'
export { toRoot } from './components/root'
export { element } from './elements/content'
export { asClass } from './elements/values'
