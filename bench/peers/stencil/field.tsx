import { Component, Event, h, Prop, type EventEmitter } from '@stencil/core'

@Component({ tag: 'peer-field', shadow: true })
export class Field {
  @Prop() label = ''
  @Prop({ mutable: true }) value = ''
  @Event() valueChange: EventEmitter<string>

  private onInput = ({ target }: InputEvent) =>
    this.valueChange.emit((this.value = (target as HTMLInputElement).value))

  render() {
    return (
      <label style={{ display: 'flex' }}>
        {this.label} <input value={this.value} onInput={this.onInput} />
      </label>
    )
  }
}
