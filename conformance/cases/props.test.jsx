import { createState, h, raw, useLayoutEffect, useState } from 'vdtree'
import { expect } from 'vitest'
import { contract } from '../harness.js'
import { focused } from '../snapshot.js'

const SVG = 'http://www.w3.org/2000/svg'
const HTML = 'http://www.w3.org/1999/xhtml'

customElements.define(
  'x-gauge',
  class extends HTMLElement {
    #level = 0
    get level() {
      return this.#level
    }
    set level(value) {
      this.#level = value
    }
  },
)

contract('Props', (it) => {
  it.static("HTML's names and React's aliases mean the same", async (t) => {
    await t.render([
      <label class="a" for="b" tabindex="1" accesskey="k" />,
      <label className="a" htmlFor="b" tabIndex={1} accessKey="k" />,
      <svg viewBox="0 0 1 1">
        <use stroke-width="2" xlink:href="#a" />
        <use strokeWidth={2} xlinkHref="#a" />
      </svg>,
    ])
    const label = '<label accesskey="k" class="a" for="b" tabindex="1"></label>'
    const use = '<use stroke-width="2" xlink:href="#a"></use>'
    expect(t.html()).toBe(`${label}${label}<svg viewBox="0 0 1 1">${use}${use}</svg>`)
    expect(t.$$('use').map((element) => element.href.baseVal)).toEqual(['#a', '#a'])
  })

  it.static('given both spellings, the HTML one wins in either order', async (t) => {
    await t.render([<p class="a" className="b" />, <p className="b" class="a" />])
    expect(t.html()).toBe('<p class="a"></p><p class="a"></p>')
  })

  it('a prop can change its spelling', async (t) => {
    const app = await t.render(<p class="a" className="b" />)
    for (const [tree, name] of [
      [<p className="b" />, 'b'],
      [<p class="b" />, 'b'],
      [<p className="c" class={null} />, 'c'],
      [<p />, ''],
    ]) {
      await app.update(tree)
      expect(t.$('p').className).toBe(name)
    }
  })

  it.static('class is a string, an object of flags, or nested arrays', async (t) => {
    await t.render([
      <p class={['a', { b: true, c: 0 }, [null, false, ['d e']], 0]} />,
      <p class={{ a: false }} />,
      <svg class={{ a: 1 }} />,
    ])
    expect(t.html()).toBe('<p class="a b d e"></p><p></p><svg class="a"></svg>')
  })

  it('a class object comes back after it was missing and then null', async (t) => {
    const app = await t.render(<p class={{ a: true }} />)
    for (const tree of [<p />, <p class={null} />, <p class={{ a: true }} />])
      await app.update(tree)
    expect(t.$('p').className).toBe('a')
  })

  it('classes and styles that other code added survive an unrelated update', async (t) => {
    const view = (title) => <p title={title} class={{ a: true }} style={{ color: title }} />
    const app = await t.render(view('red'))
    t.$('p').classList.add('theirs')
    t.$('p').style.top = '1px'
    await app.update(view('blue'))
    expect([t.$('p').className, t.$('p').style.top, t.$('p').style.color]).toEqual([
      'a theirs',
      '1px',
      'blue',
    ])
  })

  it.static(
    'a style object takes camelCase, dashes, prefixes, custom properties and !important',
    async (t) => {
      const style = {
        backgroundColor: 'red',
        'border-top-width': 2,
        WebkitLineClamp: 3,
        '--myGap': 4,
        color: 'blue !important',
        opacity: 0.5,
        zIndex: 2,
        lineHeight: 1.5,
        width: 0,
        top: null,
        left: false,
      }
      await t.render(<p style={style} />)
      expect(declarations(t.$('p'))).toEqual([
        '--myGap: 4',
        '-webkit-line-clamp: 3',
        'background-color: red',
        'border-top-width: 2px',
        'color: blue !important',
        'line-height: 1.5',
        'opacity: 0.5',
        'width: 0px',
        'z-index: 2',
      ])
    },
  )

  it.static('a style string may hold semicolons in strings and URLs', async (t) => {
    await t.render(
      <p style={'COLOR: red; /* a; b */ --a: "x;y"; --b: url(data:a;b) ;top:1px!important'} />,
    )
    expect(declarations(t.$('p'))).toEqual([
      '--a: "x;y"',
      '--b: url(data:a;b)',
      'color: red',
      'top: 1px !important',
    ])
  })

  it('a style can change between strings, objects and nothing', async (t) => {
    const app = await t.render(<p style="color: red; top: 1px" />)
    for (const [style, expected] of [
      [{ color: 'blue' }, 'color: blue;'],
      [{ color: 'green !important' }, 'color: green !important;'],
      [{ color: 'green' }, 'color: green;'],
      [{ margin: 1, marginTop: 2 }, 'margin: 2px 1px 1px;'],
      [{ margin: 3, marginTop: 2 }, 'margin: 2px 3px 3px;'],
      [{ margin: 3 }, 'margin: 3px;'],
      ['left: 2px', 'left: 2px;'],
      [{ '--a': 1 }, '--a: 1;'],
      [null, ''],
    ]) {
      await app.update(<p style={style} />)
      expect(t.$('p').style.cssText).toBe(expected)
    }
  })

  it.static('booleans, null and undefined follow the kind of attribute', async (t) => {
    await t.render([
      <button disabled={1} hidden={0} formnovalidate="yes" inert title={null} lang={undefined} />,
      <p
        aria-hidden={false}
        aria-busy
        data-a={false}
        data-b
        draggable={false}
        contenteditable
        spellcheck={false}
      >
        x
      </p>,
      <a title lang={false} download popover />,
      <a download="a.txt" popover={false} title="" />,
    ])
    expect(t.html()).toBe(
      '<button disabled formnovalidate inert></button>' +
        '<p aria-busy="true" aria-hidden="false" contenteditable="true" data-a="false" data-b="true" draggable="false" spellcheck="false">x</p>' +
        '<a download popover title="true"></a><a download="a.txt" title></a>',
    )
  })

  it('attributes come and go', async (t) => {
    const app = await t.render(<a title="a" hidden download />)
    for (const [tree, expected] of [
      [<a title={null} hidden={false} download="x" />, '<a download="x"></a>'],
      [<a hidden="until-found" />, '<a hidden="until-found"></a>'],
      [<a hidden id="b" />, '<a hidden id="b"></a>'],
      [<a />, '<a></a>'],
    ]) {
      await app.update(tree)
      expect(t.html()).toBe(expected)
    }
  })

  it.static('a handle or an object as an attribute is an error that says what to do', async (t) => {
    await expect(t.render(() => <p title={createState('a')} />)).rejects.toThrow(
      /not a valid value for title.*get\(\)/,
    )
  })

  it('indeterminate, muted and scrollTop are set as properties', async (t) => {
    const view = (on) => [
      <input type="checkbox" indeterminate={on} />,
      <video muted={on} volume={on ? 0.5 : 1} />,
      <div style={{ height: 10, overflow: 'auto' }} scrollTop={on ? 20 : 0}>
        <p style={{ height: 100 }} />
      </div>,
    ]
    const read = () => [
      t.$('input').indeterminate,
      t.$('video').muted,
      t.$('video').volume,
      t.$('div').scrollTop,
    ]
    const app = await t.render(view(true))
    expect([read(), t.$('input').hasAttribute('indeterminate')]).toEqual([
      [true, true, 0.5, 20],
      false,
    ])
    await app.update(view(false))
    expect(read()).toEqual([false, false, 1, 0])
  })

  it('autofocus focuses an element each time that it mounts', async (t) => {
    const app = await t.render(null)
    for (const key of ['a', 'b']) {
      await app.update(<input key={key} id={key} autofocus onfocus={() => t.log.push(key)} />)
      expect(focused().id).toBe(key)
    }
    expect(t.log).toEqual(['a', 'b'])
  })

  it('a custom element gets a property where it has one or the value is an object', async (t) => {
    const data = { a: 1 }
    const app = await t.render(<x-gauge level={3} data={data} label="hi" class={['a']} />)
    const gauge = t.$('x-gauge')
    expect([gauge.level, gauge.data, gauge.getAttribute('label'), gauge.className]).toEqual([
      3,
      data,
      'hi',
      'a',
    ])
    await app.update(<x-gauge level={3} data={data} label="ho" />)
    expect([gauge.level, gauge.data, gauge.getAttribute('label'), gauge.className]).toEqual([
      3,
      data,
      'ho',
      '',
    ])
    await app.update(<x-gauge level={4} />)
    expect([
      gauge.level,
      gauge.data,
      gauge.hasAttribute('label'),
      gauge.hasAttribute('data'),
    ]).toEqual([4, undefined, false, false])
  })

  it.static(
    'SVG and MathML get their namespace, across components and under foreignObject',
    async (t) => {
      const HtmlLink = () => (
        <a>
          <svg />
        </a>
      )
      const Link = () => (
        <a>
          <linearGradient />
        </a>
      )
      await t.render([
        <svg>
          <Link />
          <foreignObject>
            <HtmlLink />
          </foreignObject>
        </svg>,
        <math>
          <mi>x</mi>
        </math>,
      ])
      expect(t.$$('*').map((element) => [element.localName, element.namespaceURI])).toEqual([
        ['svg', SVG],
        ['a', SVG],
        ['linearGradient', SVG],
        ['foreignObject', SVG],
        ['a', HTML],
        ['svg', SVG],
        ['math', 'http://www.w3.org/1998/Math/MathML'],
        ['mi', 'http://www.w3.org/1998/Math/MathML'],
      ])
    },
  )

  it('what a component inside SVG adds later is SVG too', async (t) => {
    const shown = createState(false)
    const Dot = () => shown.get() && <circle />
    await t.render(
      <svg>
        <Dot />
      </svg>,
    )
    await t.act(() => shown.set(true))
    expect(t.$('circle').namespaceURI).toBe(SVG)
  })

  it.static(
    'a container that is an SVG element gives its namespace',
    async (t) => {
      await t.render(<circle r="1" />, undefined, document.createElementNS(SVG, 'svg'))
      expect(t.$('circle').namespaceURI).toBe(SVG)
    },
    { needs: 'to stand in SVG' },
  )

  it.static('raw() and dangerouslySetInnerHTML insert markup', async (t) => {
    await t.render([
      <div>{raw('<b>a</b>')}</div>,
      <div dangerouslySetInnerHTML={{ __html: '<i>b</i>' }} />,
      <div innerHTML={raw('<u>c</u>')} />,
      <div>
        x{raw('y &amp; <a href="#z" class="k">z<br></a>')}
        <hr />
      </div>,
      <div outerHTML={raw('<s>d</s>')} />,
    ])
    expect(t.html()).toBe(
      '<div><b>a</b></div><div><i>b</i></div><div><u>c</u></div><div>xy &amp; <a class="k" href="#z">z<br></a><hr></div><s>d</s>',
    )
  })

  it.static('raw() inside SVG is SVG', async (t) => {
    await t.render(
      <svg>
        <rect />
        {raw('<circle r="1"/><linearGradient/>')}
      </svg>,
    )
    expect(
      t
        .$$('circle, linearGradient')
        .map((element) => [element.namespaceURI, element.childElementCount]),
    ).toEqual([
      [SVG, 0],
      [SVG, 0],
    ])
  })

  it('markup keeps its nodes until it changes', async (t) => {
    const view = (markup, title) => [
      <p title={title}>{raw(markup)}</p>,
      <p>
        {title}
        {raw(markup)}
      </p>,
    ]
    const app = await t.render(view('<b>a</b>', 'x'))
    const before = t.$$('b')
    await app.update(view('<b>a</b>', 'y'))
    expect(t.$$('b').map((element, index) => element === before[index])).toEqual([true, true])
    await app.update(view('<i>b</i>c', 'y'))
    expect(t.html()).toBe('<p title="y"><i>b</i>c</p><p>y<i>b</i>c</p>')
    await app.update([<p>text</p>, <p />])
    expect(t.html()).toBe('<p>text</p><p></p>')
  })

  it.static('leading newlines in pre and textarea are kept', async (t) => {
    await t.render([
      <pre>{'\na'}</pre>,
      <pre>{['', '\nb', <i />]}</pre>,
      <textarea>{'\nc'}</textarea>,
    ])
    expect([...t.$$('pre').map((pre) => pre.textContent), t.$('textarea').value]).toEqual([
      '\na',
      '\nb',
      '\nc',
    ])
  })

  it('refs are set before any effect runs, and cleared on removal', async (t) => {
    const object = { current: null }
    const callback = (element) => t.log.push(element?.localName ?? null)
    const Child = () => (
      useLayoutEffect(() => void t.log.push(`effect sees ${object.current?.localName}`), []),
      null
    )
    const view = (title) => (
      <p ref={object}>
        <Child />
        <b ref={callback} title={title} onwheel={() => {}} />
      </p>
    )
    const app = await t.render(view('a'))
    await app.update(view('b'))
    expect(t.takeLog()).toEqual(['b', 'effect sees p'])
    await app.update(null)
    expect([object.current, t.log]).toEqual([null, [null]])
  })

  it('a ref can move to another element, or be dropped', async (t) => {
    const ref = { current: null }
    const app = await t.render([<b />, <i ref={ref} />])
    await app.update([<b ref={ref} />, <i />])
    expect(ref.current).toBe(t.$('b'))
    await app.update([<b />, <i />])
    expect(ref.current).toBe(null)
  })

  it('a state setter works as a ref', async (t) => {
    const View = () => {
      const [element, setElement] = useState(null)
      return <p ref={setElement}>{element?.localName}</p>
    }
    await t.render(<View />)
    expect(t.text()).toBe('p')
  })
})

contract('Data stays data', (it) => {
  const attack = '"><img src=x onerror=alert(1)>&amp;\''

  it.static('text and attribute values cannot become markup', async (t) => {
    await t.render([
      <p title={attack}>{attack}</p>,
      <textarea value={`</textarea>${attack}`} />,
      <svg>
        <style>{attack}</style>
      </svg>,
    ])
    expect([
      t.$('p').title,
      t.$('p').textContent,
      t.$('textarea').value,
      t.$('style').textContent,
      t.$('img'),
    ]).toEqual([attack, attack, `</textarea>${attack}`, attack, null])
  })

  for (const name of ['a b', 'a>', 'a"', 'a=b', 'a/', '']) {
    it.static(
      `${JSON.stringify(name)} is an error as a tag and as an attribute name`,
      async (t) => {
        await expect(t.render(h(name))).rejects.toThrow('not a valid tag name')
        await expect(t.render(h('p', { [name]: 'x' }))).rejects.toThrow(
          'not a valid attribute name',
        )
      },
    )
  }

  it.static('a string given to on… is never emitted', async (t) => {
    t.expectWarning(/onclick was ignored/)
    t.expectWarning(/was ignored/)
    await t.render([
      <p onclick="alert(1)" onMouseOver="alert(1)" ONFOCUS="alert(1)" />,
      <x-gauge onclick="alert(1)" />,
    ])
    expect(t.html()).toBe('<p></p><x-gauge></x-gauge>')
  })

  it.static('a javascript: URL is made inert, however it is spelt', async (t) => {
    const urls = [
      'javascript:alert(1)',
      ' \x01JaVaScRiPt:alert(1)',
      'java\nscr\tipt:alert(1)',
      new URL('javascript:alert(1)'),
      ['javascript:alert(1)'],
    ]
    await t.render([
      urls.map((url) => [
        <a HREF={url} />,
        <form action={url}>
          <button formAction={url} />
        </form>,
        <svg>
          <a xlinkHref={url}>
            <set attributeName="href" to={url} />
            <animate values={`#a;${url}`} />
          </a>
        </svg>,
      ]),
      <iframe src={urls[0]} />,
      <a id="fine" href="/javascript:ok" />,
    ])
    expect(
      t
        .html()
        .replace(/[\n\t]/g, '')
        .match(/javascript:/gi),
    ).toHaveLength(1)
    expect([t.$('a').href, t.$('#fine').getAttribute('href')]).toEqual([
      'about:blank#blocked',
      '/javascript:ok',
    ])
  })

  it.static('a value in a style object cannot add a declaration', async (t) => {
    t.expectWarning(/was dropped/)
    const values = [
      'red; top: 1px',
      'red}',
      'url(a"b);top:1px;--x:")',
      '"open',
      'a /* b',
      '(a',
      'a\\',
      'url(a(b);top:1px;--x:)',
    ]
    await t.render([
      values.map((value) => <p style={{ '--a': value, left: 2 }} />),
      <p style={{ 'top:1px;--b': 'x', left: 2 }} />,
    ])
    expect(t.$$('p').map(declarations)).toEqual([...values, ''].map(() => ['left: 2px']))
  })

  it.static('a style value may hold a semicolon inside a string or a URL', async (t) => {
    await t.render(
      <p
        style={{
          '--a': '"x;y"',
          '--b': 'url(data:image/png;base64,AA==)',
          '--c': `url("data:a;b,<a b='c' d='url(e)'/>")`,
        }}
      />,
    )
    expect(declarations(t.$('p'))).toEqual([
      '--a: "x;y"',
      '--b: url(data:image/png;base64,AA==)',
      `--c: url("data:a;b,<a b='c' d='url(e)'/>")`,
    ])
  })

  it.static(
    'text in style and script is not entity-escaped, and cannot close its element',
    async (t) => {
      const data = { text: '</script><img src=x><!--<script>&' }
      await t.render([
        <style>
          {'a > b::after { content: "&<'}
          {'/style><img src=x>" }'}
        </style>,
        <script type="application/json">{JSON.stringify(data)}</script>,
        <hr />,
      ])
      const [rule] = t.$('style').sheet.cssRules
      expect([rule.selectorText, rule.style.content]).toEqual([
        'a > b::after',
        '"&</style><img src=x>"',
      ])
      expect([JSON.parse(t.$('script').textContent), t.$('img'), !!t.$('hr')]).toEqual([
        data,
        null,
        true,
      ])
    },
  )

  for (const name of ['innerHTML', 'outerHTML', 'srcdoc', 'srcDoc']) {
    it.static(`${name} takes only raw()`, async (t) => {
      await expect(t.render(() => h('iframe', { [name]: '<img src=x>' }))).rejects.toThrow(
        /takes? only raw\(\)/,
      )
    })
  }

  it.static('srcdoc takes raw()', async (t) => {
    await t.render(<iframe srcdoc={raw('<p>"a"</p>')} />)
    expect(t.$('iframe').srcdoc).toBe('<p>"a"</p>')
  })
})

/** WebKit escapes the punctuation of a URL when it is asked for it. */
function declarations({ style }) {
  return [...style]
    .map(
      (name) =>
        `${name}: ${style.getPropertyValue(name).replace(/\\(\W)/g, '$1')}${style.getPropertyPriority(name) ? ' !important' : ''}`,
    )
    .sort()
}
