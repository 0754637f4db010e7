import { createState, h } from 'vdtree'
import { expect } from 'vitest'
import { contract } from '../harness.js'
import { element, use } from '../page.js'

const ATTACK = '<img src=x id=escaped><!-- &lt; &#60; ]]'
const namespaceOf = (element) => element.namespaceURI.split('/').at(-1)

contract('Text stays text', (it) => {
  const Style = () => <style>{`#probe::after { content: "${ATTACK}" }`}</style>
  const Data = () => <script type="application/json">{JSON.stringify(ATTACK)}</script>
  const Code = () => (
    <script>{`var i = 0, same = i<this.i; globalThis.result = ${JSON.stringify(ATTACK)}`}</script>
  )

  function expectText(t) {
    expect(t.$('#escaped')).toBe(null)
    const sheet = new CSSStyleSheet()
    sheet.replaceSync(t.$('style').textContent)
    const [data, code] = t.$$('script').map(({ textContent }) => textContent)
    const result = new Function('globalThis', `${code}\nreturn globalThis.result`).call({}, {})
    expect([sheet.cssRules[0].style.content, JSON.parse(data), result]).toEqual([
      `"${ATTACK}"`,
      ATTACK,
      ATTACK,
    ])
  }

  it.static(
    "style and script inside the host's own svg",
    async (t) => {
      await t.renderHost(element('svg', {}, use(Style), use(Data), use(Code)))
      expectText(t)
    },
    { needs: 'to stand in SVG' },
  )

  it.static('style and script in mglyph, which does not lead back to HTML', async (t) => {
    await t.render(
      <math>
        <mi>
          <mglyph>
            <Style />
            <Data />
            <Code />
          </mglyph>
        </mi>
      </math>,
    )
    expectText(t)
    expect(namespaceOf(t.$('mglyph'))).toBe('MathML')
  })

  it.static('style in a select, which some parsers skip', async (t) => {
    const view = {
      tree: (
        <select>
          <style>{'</select><input id=escaped>'}</style>
        </select>
      ),
    }
    await t.render(view.tree.children)
    if (t.target.print)
      t.container
        .appendChild(document.createElement('div'))
        .setHTMLUnsafe(await t.target.print(view, 'other'))
    expect(t.$('#escaped')).toBe(null)
  })
})

contract('A script that may stand in SVG', (it) => {
  it.static(
    'text that no escape suits stays text, or is refused by a server that cannot see the page',
    async (t) => {
      const Template = () => <script type="text/template">{'<b id=escaped>'}</script>
      const rendered = t.renderHost(element('svg', {}, use(Template)))
      if (t.target.printsBlind)
        await expect(rendered).rejects.toThrow(/"text\/template" could become markup.*raw\(\)/)
      else
        expect([await rendered.then(() => t.$('script').textContent), t.$('#escaped')]).toEqual([
          '<b id=escaped>',
          null,
        ])
    },
    { needs: 'to stand in SVG' },
  )
})

contract('HTML rules', (it) => {
  it('HTML inside MathML text, and inside the desc of SVG, is HTML', async (t) => {
    const word = createState('a')
    await t.render(() => [
      <math>
        <mtext>
          <b onclick={() => word.set('b')}>{word.get()}</b>
        </mtext>
        <mi>x</mi>
      </math>,
      <svg>
        <desc>
          <i />
        </desc>
      </svg>,
    ])
    await t.act(() => t.$('b').dispatchEvent(new Event('click', { bubbles: true })))
    expect([['b', 'mi', 'i'].map((name) => namespaceOf(t.$(name))), t.text()]).toEqual([
      ['xhtml', 'MathML', 'xhtml'],
      'bx',
    ])
  })

  it("a handler's name means one event, whatever the browser knows", async (t) => {
    const names = {
      onSearch: 'search',
      onWaitingForKey: 'waitingforkey',
      onCommand: 'command',
      onScrollSnapChange: 'scrollsnapchange',
      onBeforeMatch: 'beforematch',
      onDismiss: 'Dismiss',
      onMyEvent: 'MyEvent',
    }
    await t.render(
      h(
        'p',
        Object.fromEntries(
          Object.keys(names).map((name) => [name, ({ type }) => t.log.push(type)]),
        ),
      ),
    )
    for (const name in names)
      for (const type of [name.slice(2), name.slice(2).toLowerCase()])
        t.$('p').dispatchEvent(new Event(type))
    expect(t.log).toEqual(Object.values(names))
  })

  it('an image is told how to load before it is told what', async (t) => {
    const app = await t.render(null)
    await app.update(<img src="data:," srcset="data:, 2x" loading="lazy" />)
    expect(t.$('img').getAttributeNames()).toEqual(['loading', 'srcset', 'src'])
  })
})

contract('Limits', (it) => {
  const nested = (levels) => Array.from({ length: levels }).reduce((child) => <i>{child}</i>, 'x')
  const cyclic = ['a']
  cyclic.push(cyclic, cyclic)
  function* endless() {
    for (;;) yield 'x'
  }

  it.static('5,000 nested elements are an error that says so', async (t) => {
    const Deep = () => nested(5000)
    await expect(t.render(<Deep />)).rejects.toThrow(
      t.worded(/more than \d+ elements (or arrays )?are nested.*<Deep>/, /are nested/),
    )
  })

  it.static(
    'a cyclic array is blamed on its own component, also after an endless one',
    async (t) => {
      const A = () => <A />
      const Cyclic = () => <p>{cyclic}</p>
      await expect(t.render(<A />)).rejects.toThrow(/<A>|too much recursion/)
      await expect(t.render(<Cyclic />)).rejects.toThrow(
        t.worded(/arrays are nested.* in <Cyclic>/, /call stack/),
      )
    },
  )

  it.static('an endless generator is an error that says so', async (t) => {
    const Endless = () => <p>{endless()}</p>
    await expect(t.render(<Endless />)).rejects.toThrow(
      t.worded(/more than 1000000 children in <Endless>/, /too many children/),
    )
  })
})
