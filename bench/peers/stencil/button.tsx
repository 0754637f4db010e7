import { Component, h, Prop } from '@stencil/core'

@Component({ tag: 'peer-button', shadow: true })
export class Button {
  @Prop() type = 'submit'
  @Prop() disabled = false

  render() {
    return (
      <button class="button" type={this.type} disabled={this.disabled}>
        <slot />
      </button>
    )
  }
}
