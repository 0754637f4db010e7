// Apart from the rest, so that only a component with a value imports Angular's forms.

import { inject, type Provider, type Type } from '@angular/core'
import { NG_VALUE_ACCESSOR, type ControlValueAccessor } from '@angular/forms'
import type { AngularBorder, Control } from './border'

const isRules = (value: unknown): boolean =>
  Array.isArray(value) && value.every((rule) => rule instanceof RegExp)

function accessorFor(border: AngularBorder, names: string[]): ControlValueAccessor {
  let isDisabled = false
  /** What the component gets for the `null` of a reset. */
  let empty: unknown
  const control: Control = (border.control = {
    name: names[0]!,
    amend(given) {
      const name = border.face.inputs[control.name]!
      if (given[name] === null) given[name] = empty
      // Signal forms check their own patterns, which no attribute can hold.
      if (isRules(given.pattern)) delete given.pattern
      if (isDisabled) given.disabled = true
    },
  })
  const { host } = border
  let onTouched: (() => void) | undefined
  // With options, this stays on the host, and so hears every field inside.
  host.addEventListener(
    'focusout',
    ({ relatedTarget }) => host.contains(relatedTarget as Node | null) || onTouched?.(),
    { capture: true },
  )
  const stopWaiting = (): void => ((control.isPending = false), border.invalidate())
  return {
    writeValue(value) {
      // An `<input>`'s own props can hold either.
      if (typeof value === 'boolean' && names.includes('checked')) control.name = 'checked'
      const { models = [], inputs } = border.face
      // Where the type has no empty value, a reset goes back to the first.
      if (models.some(({ name, needsValue }) => needsValue && name === inputs[control.name])) {
        empty ??= value ?? undefined
        // `ngModel` writes `null` before it has registered, and its value in a microtask.
        control.isPending = value === null && !control.onChange
        if (control.isPending) queueMicrotask(() => queueMicrotask(stopWaiting))
      }
      border.members[control.name] = value
      border.invalidate()
    },
    registerOnChange: (onChange) => (control.onChange = onChange),
    registerOnTouched: (callback) => (onTouched = callback),
    setDisabledState(value) {
      isDisabled = value
      border.invalidate()
    },
  }
}

/** Makes a component a form control. Its value is the first input of `names`. */
export function asControl(type: Type<{ ɵtree: AngularBorder }>, names: string[]): Provider {
  return {
    provide: NG_VALUE_ACCESSOR,
    multi: true,
    useFactory: () => accessorFor(inject(type).ɵtree, names),
  }
}
