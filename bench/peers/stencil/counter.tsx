import { Component, h, State } from '@stencil/core'

@Component({ tag: 'peer-counter', shadow: true })
export class Counter {
  @State() count = 0

  render() {
    return <button onClick={() => this.count++}>{this.count}</button>
  }
}
