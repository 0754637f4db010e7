import { toVueComponent } from 'vdtree-vue'
import * as shared from '../../components'

export const Combobox = toVueComponent(shared.Combobox)
export const Counter = toVueComponent(shared.Counter)
export const DataTable = toVueComponent(shared.DataTable)
export const Dialog = toVueComponent(shared.Dialog)
export const Greeter = toVueComponent(shared.Greeter)
export const StarRating = toVueComponent(shared.StarRating)
export const Tab = toVueComponent(shared.Tab)
export const TabList = toVueComponent(shared.TabList)
export const TabPanel = toVueComponent(shared.TabPanel)
export const Tabs = toVueComponent(shared.Tabs)
export const TodoList = toVueComponent(shared.TodoList)
