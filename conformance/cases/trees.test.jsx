import { createState, Fragment, h, raw, withState } from 'vdtree'
import { html } from 'vdtree/html'
import { expect } from 'vitest'
import { contract } from '../harness.js'
import { focused } from '../snapshot.js'
import { user } from '../user.js'

const Counter = withState(0, (count, { id }) => (
  <button id={id} onclick={() => count.update((n) => n + 1)}>
    {count.get()}
  </button>
))

contract('Trees', (it) => {
  it.static('elements, fragments and components nest with nothing added', async (t) => {
    const Item = ({ name }) => <li>{name}</li>
    await t.render(
      <ul class="a">
        <>
          <Item name="x" />
          <Item name="y" />
        </>
      </ul>,
    )
    expect(t.html()).toBe('<ul class="a"><li>x</li><li>y</li></ul>')
  })

  it.static("a compiler's __source and __self never show", async (t) => {
    const Show = (props) => Object.keys(props).join()
    await t.render(
      h('p', { __source: { line: 1 }, __self: {} }, h(Show, { a: 1, __source: {}, __self: {} })),
    )
    expect(t.html()).toBe('<p>a</p>')
  })

  it('one node can be used in many places, each with its own state', async (t) => {
    const shared = (
      <p>
        <Counter />
      </p>
    )
    await t.render(
      <div>
        {shared}
        {shared}
        {[shared]}
      </div>,
    )
    await t.click('p:nth-child(2) button')
    expect(t.text()).toBe('010')
  })

  for (const [kind, root, expected] of [
    ['a node', <b>x</b>, '<b>x</b>'],
    ['an array', [<b>x</b>, 'y', <i />], '<b>x</b>y<i></i>'],
    ['text', 'a < b', 'a &lt; b'],
    ['a number', 0, '0'],
    ['a component', () => <b>x</b>, '<b>x</b>'],
    ['the result of withState', Counter, '<button>0</button>'],
    ['nothing', null, ''],
  ]) {
    it.static(`a root may be ${kind}`, async (t) => {
      await t.render(root)
      expect(t.html()).toBe(expected)
    })
  }

  it('a root can change its kind', async (t) => {
    const app = await t.render(null)
    for (const [root, expected] of [
      ['a', 'a'],
      [[<b />, <i />], '<b></b><i></i>'],
      [[], ''],
      [<u />, '<u></u>'],
    ]) {
      await app.update(root)
      expect(t.html()).toBe(expected)
    }
  })

  it.static(
    'strings, numbers and bigints are text; null, booleans and the empty string are not',
    async (t) => {
      await t.render(
        <p>
          {'a'}
          {0}
          {12n}
          {null}
          {undefined}
          {true}
          {false}
          {''}
          {-1.5}
          <b>{0}</b>
          <i>{0n}</i>
        </p>,
      )
      expect(t.html()).toBe('<p>a012-1.5<b>0</b><i>0</i></p>')
    },
  )

  it('a conditional sibling never resets its neighbours', async (t) => {
    const view = (extra) => (
      <div>
        {extra}
        <Counter id="a" />
        {extra}
        <Counter id="b" />
      </div>
    )
    const app = await t.render(view(null))
    await t.click('#a')
    const button = t.$('#a')
    for (const extra of [<Counter />, false, 'text', '', [<i />, <i />], undefined]) {
      await app.update(view(extra))
      expect([t.$('#a'), t.$('#a').textContent, t.$('#b').textContent]).toEqual([button, '1', '0'])
    }
  })

  it('an only child is the first child when it gets siblings', async (t) => {
    const app = await t.render(
      <div>
        <Counter />
      </div>,
    )
    await t.click('button')
    await app.update(
      <div>
        <Counter />
        <Counter />
      </div>,
    )
    expect(t.text()).toBe('10')
    await app.update(
      <div>
        {null}
        <Counter />
      </div>,
    )
    await t.click('button')
    await app.update(
      <div>
        <Counter />
      </div>,
    )
    expect(t.text()).toBe('0')
  })

  it("a component's only output is its first when it gets siblings", async (t) => {
    const Show = ({ output }) => output
    const view = (output) => (
      <p>
        (<Show output={output} />)
      </p>
    )
    const app = await t.render(view(<Counter />))
    await t.click('button')
    for (const [output, text] of [
      [[<Counter />, <Counter />], '(10)'],
      [<Counter />, '(1)'],
      ['a', '(a)'],
    ]) {
      await app.update(view(output))
      expect(t.text()).toBe(text)
    }
  })

  it.static('arrays and iterables nest, and a generator can be shown twice', async (t) => {
    function* letters() {
      yield 'c'
      yield ['d', new Set(['e'])]
    }
    const once = <b>{letters()}</b>
    await t.render(
      <p>
        {['a', [['b']]]}
        {once}
        {once}
        {new Map([[1, 'f']]).values()}
      </p>,
    )
    expect(t.html()).toBe('<p>ab<b>cde</b><b>cde</b>f</p>')
  })

  it.static(
    'an object as a child is an error that names it and the components around it',
    async (t) => {
      const Card = () => <p>{{ name: 'Ada', age: 36 }}</p>
      const Page = () => <Card />
      await expect(t.render(<Page />)).rejects.toThrow(
        `Object {name, age} is not a valid child${t.worded(' in <Page> > <Card>', ' in <Page>')}`,
      )
    },
  )

  it.static('a function or a symbol as a child is an error', async (t) => {
    await expect(t.render(<p>{function Oops() {}}</p>)).rejects.toThrow(
      /function Oops is not a valid child.*<Name \/>/,
    )
    await expect(t.render(<p>{Symbol('s')}</p>)).rejects.toThrow('Symbol(s) is not a valid child')
  })

  it.static('an object from JSON is never taken for a node', async (t) => {
    for (const node of [<img src="x" />, raw('<img src="x">')]) {
      await expect(t.render(<p>{JSON.parse(JSON.stringify(node))}</p>)).rejects.toThrow(
        'not a valid child',
      )
    }
    expect(document.querySelector('img')).toBe(null)
  })

  it.static("an object from JSON is never taken for a host's content", async (t) => {
    const forged = [
      '{"__v_isVNode":true,"type":"div","props":{"innerHTML":"<b>x</b>"},"shapeFlag":1}',
      '{"$$typeof":60103,"type":"b","props":{}}',
      '{"nodeType":1,"cloneNode":true}',
      '{"t":["<b>x</b>"],"$":"solid.ssrNode"}',
    ]
    for (const json of forged)
      await expect(t.render(<p>{JSON.parse(json)}</p>), json).rejects.toThrow('not a valid child')
  })

  it.static('an undefined tag is an error that points to the import', async (t) => {
    const Missing = undefined
    const Page = () => <Missing />
    await expect(t.render(<Page />)).rejects.toThrow(
      t.worded(/undefined is not a valid tag in <Page>.*import/, /not a valid tag.*import/),
    )
  })

  it.static('a void element with children is an error', async (t) => {
    await expect(t.render(<br>lost</br>)).rejects.toThrow('<br> cannot have children')
  })

  it.static('a component gets its children as an argument and in its props', async (t) => {
    const Both = (props, children) => (
      <p>
        {children.length}:{children}:{props.children}:{String(Array.isArray(props.children))}
      </p>
    )
    const Call = ({ children }) => children(2)
    await t.render([<Both />, <Both>a</Both>, h(Both, null, 'a', 'b'), <Call>{(n) => n * 2}</Call>])
    expect(t.html()).toBe('<p>0:::false</p><p>1:a:a:false</p><p>2:ab:ab:true</p>4')
  })

  it.static('a component may return any child', async (t) => {
    const Echo = ({ value }) => value
    await t.render(
      [null, undefined, false, 0, 'a', ['b', <i />], new Set(['c']), Counter].map((value) => (
        <Echo value={value} />
      )),
    )
    expect(t.html()).toBe('0ab<i></i>c<button>0</button>')
  })

  it.static('defaultProps fill in what is undefined', async (t) => {
    const Greet = ({ word, name }, children) => (
      <p>
        {word} {name}
        {children}
      </p>
    )
    Greet.defaultProps = { word: 'Hi', name: 'you', children: '!' }
    await t.render([<Greet name="Ada" word={undefined} />, <Greet name={null}>?</Greet>])
    expect(t.html()).toBe('<p>Hi Ada!</p><p>Hi ?</p>')
  })

  it('the wrapper passes its props to the component, and keeps its state when they change', async (t) => {
    const app = await t.render(Counter, { id: 'a' })
    await t.click('#a')
    await app.update(Counter, { id: 'b' })
    expect(t.html()).toBe('<button id="b">1</button>')
  })

  it('a keyed item keeps its state, node, focus and caret when it moves', async (t) => {
    const order = createState(['a', 'b', 'c', 'd'])
    const Row = ({ id }) => (
      <li>
        <Counter id={id} />
        <input name={id} onblur={() => t.log.push('blur')} onfocus={() => t.log.push('focus')} />
      </li>
    )
    await t.render(() => (
      <ul>
        {order.get().map((id) => (
          <Row key={id} id={id} />
        ))}
      </ul>
    ))
    await t.click('#a')
    const input = t.$('[name=a]')
    await user.type(input, 'hello{ArrowLeft}{ArrowLeft}')
    t.takeLog()
    for (const next of ['bcda', 'adcb', 'dxab', 'ba']) {
      await t.act(() => order.set([...next]))
      expect(
        t
          .$$('button')
          .map(({ id }) => id)
          .join(''),
      ).toBe(next)
      expect([t.$('#a').textContent, focused(), input.selectionStart]).toEqual(['1', input, 3])
    }
    expect(t.log).toEqual([])
  })

  it('keyed fragments move as a whole, among unkeyed siblings', async (t) => {
    const view = (ids) => (
      <div>
        {[
          <Counter id="fixed" />,
          ...ids.map((id) => (
            <Fragment key={id}>
              {id}
              <Counter id={id} />
            </Fragment>
          )),
        ]}
      </div>
    )
    const app = await t.render(view(['a', 'b']))
    await t.click('#a')
    await t.click('#fixed')
    await app.update(view(['c', 'b', 'a']))
    expect(t.text()).toBe('1c0b0a1')
  })

  it('keys are local to their array, and 1 is not "1"', async (t) => {
    const app = await t.render(
      <div>
        {[<Counter key={1} id="a" />, <Counter key="1" id="b" />]}
        {[<Counter key={1} id="c" />]}
      </div>,
    )
    await t.click('#a')
    await app.update(
      <div>
        {[<Counter key="1" id="b" />, <Counter key={1} id="a" />]}
        {[<Counter key={1} id="c" />]}
      </div>,
    )
    expect(t.text()).toBe('010')
  })

  it('a new key starts afresh', async (t) => {
    const app = await t.render(
      <div>
        <Counter key="a" />
      </div>,
    )
    await t.click('button')
    await app.update(
      <div>
        <Counter key="b" />
      </div>,
    )
    expect(t.text()).toBe('0')
  })

  const repeated = (ids) => (
    <p>
      {[...ids].map((id) => (
        <b key={id}>{id}</b>
      ))}
    </p>
  )

  it.static('duplicate keys warn', async (t) => {
    t.expectWarning(/duplicate key "a"/)
    await t.render(repeated('aba'))
    expect(t.text()).toBe('aba')
  })

  it('duplicate keys lose no item as the list changes', async (t) => {
    t.expectWarning(/duplicate key/)
    const app = await t.render(repeated('aab'))
    for (const ids of ['baa', 'abab', 'bbbb', 'ab', 'cacac']) {
      await app.update(repeated(ids))
      expect(t.text()).toBe(ids)
    }
  })

  it.static('html templates build the same trees', async (t) => {
    const Item = ({ name }, children) => html`<li class=${{ on: true }}>${name}${children}</li>`
    await t.render(html`<ul><${Item} name="a">${'<b>'}<//></ul><><hr /></>`)
    expect(t.html()).toBe('<ul><li class="on">a&lt;b></li></ul><hr>')
  })
})

contract('An element that stays', (it) => {
  it('an image or a video that gains or loses a handler is the same element', async (t) => {
    const isHeard = createState(false)
    const hear = () => {}
    const Media = () =>
      isHeard.get() ? (
        <p>
          <img alt="heard" onload={hear} />
          <video onplay={hear} />
        </p>
      ) : (
        <p>
          <img alt="" />
          <video />
        </p>
      )
    await t.render(<Media />)
    const [image, video] = t.$$('img, video')
    for (const value of [true, false]) {
      await t.act(() => isHeard.set(value))
      expect([t.$('img') === image, t.$('video') === video]).toEqual([true, true])
      expect(image.alt).toBe(value ? 'heard' : '')
    }
  })
})

contract('Limits', (it) => {
  it.static('500 levels of nesting work', async (t) => {
    const Level = ({ n }) => <span>{n ? <Level n={n - 1} /> : 'deep'}</span>
    // The HTML parser stops nesting at 512 levels, the page's own included.
    const depth = t.target.maxDepth ?? 500
    await t.render(<Level n={depth - 1} />)
    expect([t.$$('span').length, t.$$('span').at(-1).textContent]).toEqual([depth, 'deep'])
  })

  it.static('100,000 siblings work', async (t) => {
    const container = Object.assign(document.createElement('div'), { hidden: true })
    await t.render(
      <p>
        {Array.from({ length: 100_000 }, (_, n) => (
          <i key={n}>{n}</i>
        ))}
      </p>,
      undefined,
      container,
    )
    expect([t.$('p').childElementCount, t.$('p').lastElementChild.textContent]).toEqual([
      100_000,
      '99999',
    ])
  })

  it.static('endless nesting is an error that names the component', async (t) => {
    const Forever = () => <Forever />
    await expect(t.render(<Forever />)).rejects.toThrow(
      /more than 1000 components are nested in .*<Forever>/,
    )
  })

  it.static('endless nesting through many elements names the component too', async (t) => {
    const Forever = () => (
      <b>
        <i>
          <u>
            <s>
              <Forever />
            </s>
          </u>
        </i>
      </b>
    )
    // Solid has code of its own in each level, so there the stack is made to end at many places.
    const tries = t.target.name.startsWith('solid') ? 40 : 1
    for (let tree = <Forever />, n = 0; n < tries; tree = ++n % 3 ? <i>{tree}</i> : [tree, ''])
      await expect(t.render(tree)).rejects.toThrow(
        t.worded(/are nested.*<Forever>/, /are nested.*<Forever>|call stack/),
      )
  })

  it.static('a render that always writes is an error that names the component', async (t) => {
    const Restless = withState(0, function Restless(count) {
      count.update((n) => n + 1)
      return count.get()
    })
    await expect(t.render(<Restless />)).rejects.toThrow(
      '100 renders in a row each asked for another in <Restless>',
    )
  })

  it("a child that always writes its parent's state is an error too", async (t) => {
    const Child = ({ count }) => count.update((n) => n + 1)
    const app = await t.render(null)
    await app
      .update(withState(0, (count) => <Child count={count} />))
      .catch((error) => t.errors.push(error))
    await expect.poll(() => t.errors.length).toBeGreaterThan(0)
    expect(t.errors.splice(0)[0].message).toContain('100 renders in a row each asked for another')
  })

  it.static('a render that writes and then settles shows the outcome', async (t) => {
    await t.render(
      withState(0, (count) => (count.get() < 90 && count.set(count.get() + 1), count.get())),
    )
    expect(t.text()).toBe('90')
  })

  it('after an error in one root, another keeps working and a new one renders', async (t) => {
    const broken = createState(false)
    const Fragile = () => {
      if (broken.get()) throw new Error('boom')
      return 'fine'
    }
    await t.render(<Fragile />)
    await t.render(<Counter />)
    await t.act(() => broken.set(true))
    expect(t.errors.splice(0).map(({ message }) => message)).toEqual(['boom'])
    await t.click('button')
    expect(t.text()).toBe('1')
    await expect(t.render(<Fragile />)).rejects.toThrow('boom')
    await t.render(<Counter />)
    expect(t.text()).toBe('0')
  })
})
