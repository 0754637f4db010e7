// Preact's own `memo` comes with all of its React compatibility layer, which slows every element down.
import { Component } from 'preact'

export { useReducer } from 'preact/hooks'

export function memo(View) {
  return class extends Component {
    shouldComponentUpdate(next) {
      for (const name in next) if (next[name] !== this.props[name]) return true
      return false
    }
    render(props) {
      return View(props)
    }
  }
}
