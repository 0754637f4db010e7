import { Component, h, Prop } from '@stencil/core'

@Component({ tag: 'peer-pill', shadow: true })
export class Pill {
  @Prop() tone = 'plain'

  render() {
    return (
      <span class={`pill pill-${this.tone}`}>
        <slot />
      </span>
    )
  }
}
