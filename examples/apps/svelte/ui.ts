import { toSvelteComponent } from 'vdtree-svelte'
import * as shared from '../../components'

export const Combobox = toSvelteComponent(shared.Combobox)
export const Counter = toSvelteComponent(shared.Counter)
export const DataTable = toSvelteComponent(shared.DataTable)
export const Dialog = toSvelteComponent(shared.Dialog)
export const Greeter = toSvelteComponent(shared.Greeter)
export const StarRating = toSvelteComponent(shared.StarRating)
export const Tab = toSvelteComponent(shared.Tab)
export const TabList = toSvelteComponent(shared.TabList)
export const TabPanel = toSvelteComponent(shared.TabPanel)
export const Tabs = toSvelteComponent(shared.Tabs)
export const TodoList = toSvelteComponent(shared.TodoList)
