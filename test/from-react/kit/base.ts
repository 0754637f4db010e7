import { Checkbox, Dialog, Menu, Tabs } from '@base-ui/react'

export const { Root: BaseCheckbox } = Checkbox
export const {
  Root: BaseDialog,
  Trigger: BaseDialogTrigger,
  Portal: BaseDialogPortal,
  Popup: BaseDialogPopup,
  Title: BaseDialogTitle,
  Close: BaseDialogClose,
} = Dialog
export const {
  Root: BaseMenu,
  Trigger: BaseMenuTrigger,
  Portal: BaseMenuPortal,
  Positioner: BaseMenuPositioner,
  Popup: BaseMenuPopup,
  Item: BaseMenuItem,
} = Menu
export const { Root: BaseTabs, List: BaseTabList, Tab: BaseTab, Panel: BaseTabPanel } = Tabs
