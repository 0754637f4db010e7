'use client'

import { toReactComponent } from 'vdtree-react'
import * as shared from '../../components'

export const Combobox = toReactComponent(shared.Combobox)
export const Counter = toReactComponent(shared.Counter)
export const DataTable = toReactComponent(shared.DataTable)
export const Dialog = toReactComponent(shared.Dialog)
export const Greeter = toReactComponent(shared.Greeter)
export const StarRating = toReactComponent(shared.StarRating)
export const Tab = toReactComponent(shared.Tab)
export const TabList = toReactComponent(shared.TabList)
export const TabPanel = toReactComponent(shared.TabPanel)
export const Tabs = toReactComponent(shared.Tabs)
export const TodoList = toReactComponent(shared.TodoList)
