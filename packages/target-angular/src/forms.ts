// Apart from the rest, so that only a component with a value imports Angular's forms.

import { inject, type Provider, type Type } from '@angular/core'
import { NG_VALUE_ACCESSOR, type ControlValueAccessor } from '@angular/forms'
import type { AngularBorder, Control } from './border'

function accessorFor(border: AngularBorder, names: string[]): ControlValueAccessor {
  const control: Control = (border.control = { name: names[0]! })
  const { host } = border
  let onTouched: (() => void) | undefined
  // With options, this stays on the host, and so hears every field inside.
  host.addEventListener(
    'focusout',
    ({ relatedTarget }) => host.contains(relatedTarget as Node | null) || onTouched?.(),
    { capture: true },
  )
  return {
    writeValue(value) {
      // An `<input>`'s own props can hold either.
      if (typeof value === 'boolean' && names.includes('checked')) control.name = 'checked'
      border.members[control.name] = value
      border.invalidate()
    },
    registerOnChange: (onChange) => (control.onChange = onChange),
    registerOnTouched: (callback) => (onTouched = callback),
    setDisabledState(isDisabled) {
      control.isDisabled = isDisabled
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
