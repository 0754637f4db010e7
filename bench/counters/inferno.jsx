import { Component, render } from 'inferno'

class Counter extends Component {
  state = { count: 0 }
  render() {
    return (
      <button onClick={() => this.setState({ count: this.state.count + 1 })}>
        {this.state.count}
      </button>
    )
  }
}

render(<Counter />, document.body)
