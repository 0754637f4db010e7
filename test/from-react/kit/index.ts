export * from '../../../examples/react-kit/src'
export * from './own'
export * from './base'

export {
  Dialog as HeadlessDialog,
  DialogPanel as HeadlessDialogPanel,
  DialogTitle as HeadlessDialogTitle,
  Listbox,
  ListboxButton,
  ListboxOption,
  ListboxOptions,
  Menu as HeadlessMenu,
  MenuButton,
  MenuItem,
  MenuItems,
  Switch as HeadlessSwitch,
} from '@headlessui/react'

export {
  Button as AriaButton,
  Dialog as AriaDialog,
  DialogTrigger as AriaDialogTrigger,
  FieldError,
  Heading,
  Input as AriaInput,
  Label as AriaLabel,
  ListBox as AriaListBox,
  ListBoxItem as AriaListBoxItem,
  Modal,
  TextField,
} from 'react-aria-components'
