import { Card, List, Rating, useTone } from 'kit/solid'
import { createComponent } from 'solid-js'
import { renderToString } from 'solid-js/web'
import { h, type Child } from 'vdtree'
import Wrapper, { SolidWrapper, toSolidComponent } from 'vdtree-solid'

/** Without the marks for hydration. */
const show = (app: () => unknown) =>
  console.log(renderToString(app).replace(/<!--.*?-->| data-[\w-]+="[^"]*"/g, ''))
const Note = ({ children }: { children?: Child }) => h('p', null, children)

show(() =>
  createComponent(Card, {
    tone: 'loud',
    get children() {
      return [createComponent(Rating, { value: 2 }), useTone()()]
    },
    footer: 'a < b',
  }),
)
show(() => createComponent(Card, { tone: '' }))
show(() => createComponent(List, { items: ['a', 'b'], row: (item: string) => item }))
show(() => createComponent(toSolidComponent(Note), { children: 'converted' }))
show(() => createComponent(SolidWrapper<typeof Note>, { dom: Note, children: 'wrapped' }))
console.log(Wrapper === SolidWrapper)
