import { Card } from 'kit/vdtree'
import { h, type Child } from 'vdtree'
import vdtree from 'vdtree-astro'

const integration = vdtree({ include: 'src/ui/**' })
let server = ''
integration.hooks['astro:config:setup']({
  addRenderer({ name, serverEntrypoint }) {
    server = serverEntrypoint
    console.log(integration.name, name, typeof Card)
  },
  updateConfig: (config) => console.log(Object.keys(config).join()),
})

const { default: renderer } = await import(server)
const Note = (props: { sideNote?: Child; children?: Child }) =>
  h('p', null, props.children, props.sideNote)
const slots = { default: '<b>a</b>', 'side-note': 'b' }
console.log(await renderer.check(Note, {}, slots), await renderer.check(() => ({ t: '' }), {}, {}))
console.log((await renderer.renderToStaticMarkup(Note, {}, slots)).html)
console.log((await renderer.renderToStaticMarkup(Note, {}, slots, { hydrate: 'load' })).html)
