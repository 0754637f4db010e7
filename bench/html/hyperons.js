export { h } from 'hyperons'
