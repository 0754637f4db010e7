// Preact's own `memo` comes with all of its React compatibility layer, which slows every element down.
import { Component } from 'preact'

export { useReducer } from 'preact/hooks'

export function memo(View, equal) {
  return class extends Component {
    shouldComponentUpdate(next) {
      return !equal(this.props, next)
    }
    render(props) {
      return View(props)
    }
  }
}
