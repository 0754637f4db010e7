import { slotsOf } from 'vdtree'
import { defineElement } from 'vdtree-element'
import { toElementHtml } from 'vdtree-element/server'
import { expect, test } from 'vitest'

const Card = ({ cardTitle, open, data }, children) => (
  <p title={cardTitle} hidden={!open}>
    {data?.n}
    {slotsOf(children).footer}
  </p>
)
const props = { cardTitle: String, open: Boolean, data: Object }
defineElement('my-card', Card, { props, styles: 'p > b { content: "</style>" }' })
defineElement('my-plain', Card, { props, shadow: false })

test('a server with no DOM prints the shadow root, and the props as attributes', () => {
  const html = toElementHtml(
    <my-card cardTitle="a" open data={{ n: 1 }} class="c">
      <i slot="footer" />
    </my-card>,
  )
  expect(html).toBe(
    '<my-card card-title="a" open="" data="{&quot;n&quot;:1}" data-vdtree="v-e0" class="c">' +
      '<template shadowrootmode="open"><style data-vdtree="">p > b { content: "<\\/style>" }</style>' +
      '<p title="a">1<slot name="footer"></slot></p></template><i slot="footer"></i></my-card>',
  )
})

test('props may be given as attributes, and false stays false', () => {
  const html = toElementHtml(<my-card card-title="a" open={false} data={{ n: 2 }} />)
  expect(html).toContain('<p title="a" hidden>2</p>')
  expect(html).toContain('<my-card card-title="a" open="false" data="{&quot;n&quot;:2}"')
})

test('what JSON cannot hold is rendered, and left out of the attributes', () => {
  expect(toElementHtml(<my-card data={{ n: 3, at: new Date(0) }} />)).toMatch(
    /^<my-card data-vdtree.*>3</,
  )
})

test('other elements, and those with no shadow root, are printed as they are', () => {
  expect(toElementHtml([<x-other a="1">b</x-other>, <my-plain cardTitle="a">c</my-plain>])).toBe(
    '<x-other a="1">b</x-other><my-plain card-title="a">c</my-plain>',
  )
})
