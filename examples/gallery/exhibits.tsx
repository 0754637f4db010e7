import type { Example } from 'vdtree-workbench'
import * as react from '../apps/react/demos'
import SvelteCombobox from '../apps/svelte/ComboboxDemo.svelte'
import SvelteDialog from '../apps/svelte/DialogDemo.svelte'
import SvelteTabs from '../apps/svelte/TabsDemo.svelte'
import { ComboboxDemo, DialogDemo, TabsDemo } from '../apps/vanilla/demos'
import VueCombobox from '../apps/vue/ComboboxDemo.vue'
import VueDialog from '../apps/vue/DialogDemo.vue'
import VueTabs from '../apps/vue/TabsDemo.vue'
import * as ui from '../components'
import { planets, visits } from '../data'

export interface Exhibit extends Example {
  /** The name of the component, and of its file. */
  name: string
  about: string
}

export const exhibits: Exhibit[] = [
  { name: 'Hello', about: 'A component is a function that returns a tree.', tree: <ui.Hello /> },
  {
    name: 'Greeter',
    about: 'Props are checked by TypeScript in every host.',
    tree: <ui.Greeter name="Ada" />,
  },
  { name: 'Counter', about: 'Each mounted use has its own state.', tree: <ui.Counter /> },
  {
    name: 'StarRating',
    about: 'A custom control that takes a value or a binding.',
    tree: <ui.StarRating value={3} />,
  },
  {
    name: 'ContactForm',
    about: 'Every kind of field, bound to one object.',
    tree: <ui.ContactForm />,
  },
  { name: 'Quadratic', about: 'Number fields and a derived value.', tree: <ui.Quadratic /> },
  { name: 'Chart', about: 'SVG. Point at a bar.', tree: <ui.Chart data={visits} /> },
  {
    name: 'TodoList',
    about: 'Keys, mutate, a filter and editing in place.',
    tree: <ui.TodoList />,
  },
  {
    name: 'Dialog',
    about: "A portal and a focus trap, around the host's own children.",
    tree: <DialogDemo />,
    react: react.DialogDemo,
    svelte: SvelteDialog,
    vue: VueDialog,
  },
  {
    name: 'Tabs',
    about: "Compound components: context passes through the host's markup.",
    tree: <TabsDemo />,
    react: react.TabsDemo,
    svelte: SvelteTabs,
    vue: VueTabs,
  },
  {
    name: 'Combobox',
    about: 'Async options, the keyboard, and a value that the host follows.',
    tree: <ComboboxDemo />,
    react: react.ComboboxDemo,
    svelte: SvelteCombobox,
    vue: VueCombobox,
  },
  {
    name: 'DataTable',
    about: 'Tick a row and sort: its node moves with it.',
    tree: <ui.DataTable {...planets} />,
  },
]
