import { createState, raw, useId, useLayoutEffect, useRef, withState } from 'vdtree'
import { expect } from 'vitest'
import { contract, settle } from '../harness.js'
import { user } from '../user.js'

const PIXEL = 'data:image/gif;base64,R0lGODlhAQABAAAAACH5BAEKAAEALAAAAAABAAEAAAICTAEAOw=='

function textsIn(element) {
  const walker = document.createTreeWalker(element, NodeFilter.SHOW_TEXT)
  const texts = []
  while (walker.nextNode()) if (walker.currentNode.data) texts.push(walker.currentNode)
  return texts
}

/** What others do to the text of an element. */
const MEDDLERS = {
  'a translator has replaced'(element) {
    element.normalize()
    for (const text of textsIn(element)) {
      const font = document.createElement('font')
      font.appendChild(font.cloneNode()).append(text.data)
      text.replaceWith(font)
    }
  },
  'an extension has wrapped'(element) {
    for (const text of textsIn(element)) {
      const mark = document.createElement('mark')
      text.replaceWith(mark)
      mark.append(text)
    }
  },
  'a search has split'(element) {
    for (const text of textsIn(element).filter(({ length }) => length > 1)) {
      const rest = text.splitText(1)
      rest.replaceWith(Object.assign(document.createElement('mark'), { textContent: rest.data }))
    }
  },
}

contract('A page that others touch', (it) => {
  for (const [what, meddle] of Object.entries(MEDDLERS)) {
    it(
      `updates show after ${what} text nodes`,
      async (t) => {
        const n = createState(10)
        const Count = () => n.get()
        const View = () => (
          <div>
            <p>items: {n.get()}</p>
            <p>{n.get()}</p>
            <p>
              only <Count /> left
            </p>
            <p>{n.get() % 2 ? <b>odd</b> : 'even'} one</p>
            <p>{Array.from({ length: n.get() % 3 }, () => 'xx')}end</p>
            <p>{n.get() === 10 ? 'ten' : ['not ', <i>ten</i>]}</p>
          </div>
        )
        const shown = () => t.$$('p').map(({ textContent }) => textContent)
        await t.render(View)
        meddle(t.$('div'))
        await t.act(() => n.set(11))
        expect(shown()).toEqual([
          'items: 11',
          '11',
          'only 11 left',
          'odd one',
          'xxxxend',
          'not ten',
        ])
        meddle(t.$('div'))
        await t.act(() => n.set(12))
        expect(shown()).toEqual(['items: 12', '12', 'only 12 left', 'even one', 'end', 'not ten'])
      },
      { needs: 'to write the DOM itself' },
    )

    it(
      `other markup takes the place of that in which ${what} text nodes`,
      async (t) => {
        const app = await t.render(
          <div>
            <p>
              hello <b>world</b> again
            </p>
          </div>,
        )
        const bold = t.$('b')
        meddle(t.$('div'))
        t.$('div').prepend(document.createElement('hr'))
        await app.update(
          <div>
            <p>
              goodbye <b>moon</b> now
            </p>
          </div>,
        )
        expect([t.text(), t.$('b') === bold, t.$$('hr').length]).toEqual([
          'goodbye moon now',
          true,
          1,
        ])
      },
      { needs: 'to write the DOM itself' },
    )

    it(
      `a root that is text updates and leaves after ${what} it`,
      async (t) => {
        const n = createState(10)
        const app = await t.render(() => ['items: ', n.get()])
        meddle(t.container.querySelector('case-view')?.shadowRoot ?? t.container)
        await t.act(() => n.set(11))
        expect(t.text()).toBe('items: 11')
        meddle(t.container)
        await app.unmount()
        expect(t.text()).toBe('')
      },
      { needs: 'to write its top-level text itself' },
    )
  }

  const EDITORS = {
    text: (s) => (
      <div contenteditable oninput={(event) => s.set(event.currentTarget.textContent)}>
        {s.get()}
      </div>
    ),
    markup: (s) => (
      <div
        contentEditable
        oninput={(event) => s.set(event.currentTarget.innerHTML)}
        innerHTML={raw(s.get())}
      />
    ),
  }
  for (const [kind, view] of Object.entries(EDITORS)) {
    it(`${kind} that is typed into an editable element keeps its caret, and the state can still replace it`, async (t) => {
      const s = createState('Hi')
      await t.render(withState(s, view))
      const editor = t.$('div')
      await user.type(editor, '{End}abc')
      await settle()
      expect([editor.textContent, s.get()]).toEqual(['Hiabc', 'Hiabc'])
      await t.act(() => s.set(''))
      await user.type(editor, 'xy')
      await settle()
      expect(editor.textContent).toBe('xy')
      await t.act(() => s.set('new'))
      expect(t.html()).toBe('<div contenteditable="true">new</div>')
    })
  }

  it('an editable element can go from text to children, and back', async (t) => {
    const view = (content) => <div contenteditable>{content}</div>
    const app = await t.render(view('a'))
    for (const [content, text] of [
      [<b>b</b>, 'b'],
      ['c', 'c'],
      [raw('<i>d</i>'), 'd'],
      [[<b>e</b>, 'f'], 'ef'],
    ]) {
      await app.update(view(content))
      expect(t.text()).toBe(text)
    }
  })

  it.hydrating(
    'hydration leaves what the browser and the user have changed',
    async (t) => {
      await t.render([
        <dialog ontoggle={(event) => t.log.push(event.newState)}>Open</dialog>,
        <textarea />,
        <p hidden="until-found">Found</p>,
        <div contenteditable>Hi</div>,
      ])
      const shown = [
        t.$('dialog').open,
        t.$('dialog').matches(':modal'),
        t.$('textarea').style.height,
        t.$('p').hidden,
        t.$('div').textContent,
      ]
      expect([shown, t.log]).toEqual([[true, true, '99px', false, 'Hi there'], ['open']])
      t.$('dialog').close()
    },
    {
      async beforeHydration(t) {
        t.$('dialog').showModal()
        t.$('textarea').style.height = '99px'
        t.$('p').hidden = false
        t.$('div').firstChild.data += ' there'
        await settle()
      },
    },
  )

  it.hydrating(
    "hydration leaves the browser's copy of the chosen option",
    async (t) => {
      await t.render(
        <select>
          <button>
            <selectedcontent />
          </button>
          <option>One</option>
        </select>,
      )
      expect(t.$('selectedcontent').textContent).toBe('One')
    },
    { chromiumOnly: 'the others have no selectedcontent' },
  )

  it(
    'an image reports its load or its error once, also if that was before hydration',
    async (t) => {
      const props = {
        onload: (event) => t.log.push(`${event.currentTarget.id} load`),
        onError: (event) => t.log.push(`${event.currentTarget.id} error`),
      }
      await t.render([
        <img id="a" src={PIXEL} {...props} />,
        <img id="b" src="data:," {...props} />,
        <img id="c" {...props} />,
      ])
      await expect.poll(() => t.log.length).toBeGreaterThan(1)
      await settle()
      expect(t.log.sort()).toEqual(['a load', 'b error'])
    },
    {
      beforeHydration: (t) =>
        expect
          .poll(() => t.$$('img').every(({ complete }) => complete))
          .toBe(true)
          .then(settle),
    },
  )

  async function expectLiveForm(t, names) {
    const n = createState(0)
    const fields = (
      <fieldset>
        {names.map((name) => (
          <input name={name} />
        ))}
      </fieldset>
    )
    function Form({ id }) {
      const ref = useRef()
      useLayoutEffect(() => void (t.form = ref.current))
      const step = n.get()
      return (
        <form
          ref={ref}
          class={`c${step}`}
          title={step % 2 ? null : 'even'}
          style={step % 2 ? `top: ${step}px` : { top: step }}
          onclick={step > 0 && ((event) => (event.stopPropagation(), t.log.push(id)))}
        >
          {step % 2 ? 'odd' : <b>even</b>}
          {fields}
          {step > 1 && <i>end</i>}
        </form>
      )
    }
    const items = { form: <Form key="form" id="form" />, a: <u key="a" />, b: <s key="b" /> }
    const view = (...keys) => <div>{keys.map((key) => items[key])}</div>
    const member = (name) => Reflect.get(HTMLFormElement.prototype, name, t.form)
    const app = await t.render(view('form', 'a', 'b'))
    for (const step of [1, 2]) {
      await t.act(() => n.set(step))
      await app.update(step === 1 ? view('a', 'b', 'form') : view('a', 'form'))
      expect([
        member('className'),
        member('title'),
        member('style').top,
        member('textContent'),
      ]).toEqual([`c${step}`, step % 2 ? '' : 'even', `${step}px`, step % 2 ? 'odd' : 'evenend'])
    }
    member('click').call(t.form)
    await app.update(view('a'))
    expect([t.log, t.html()]).toEqual([['form'], '<div><u></u></div>'])
  }

  it("a field with an everyday name does not hide its form's members", (t) =>
    expectLiveForm(
      t,
      'style title id name action method class className hidden remove children elements length dataset submit reset'.split(
        ' ',
      ),
    ))

  it(
    "no field's name can hide a member of its form",
    (t) => {
      const names = ['constructor', 'release']
      for (const name in document.createElement('form')) names.push(name)
      return expectLiveForm(t, names)
    },
    { needs: 'to write the DOM itself', changesOnMount: true },
  )

  it(
    "no element's name can hide a member of the document",
    async (t) => {
      const names = [
        'createElement',
        'createElementNS',
        'createTextNode',
        'createDocumentFragment',
        'onMyEvent',
      ]
      const view = (more) => (
        <div>
          {names.map((name) => (
            <img name={name} />
          ))}
          {more && [<p>a{1}</p>, <svg />]}
        </div>
      )
      const app = await t.render(view(false))
      await app.update(view(true))
      expect([t.text(), t.$$('svg').length]).toEqual(['a1', 1])
    },
    { needs: 'to write the DOM itself' },
  )

  it(
    'the content of noscript has no effect, and leaves the ids after it alone',
    async (t) => {
      function Id() {
        const id = useId()
        useLayoutEffect(() => void t.log.push(id), [])
        return <p id={id}>shown</p>
      }
      const view = (color) => [
        <noscript>
          <style>{`p { display: none; color: ${color} }`}</style>
          <Id />
        </noscript>,
        <Id />,
      ]
      const app = await t.render(view('red'))
      await app.update(view('blue'))
      expect([getComputedStyle(t.$('p')).display, t.$('style'), t.log]).toEqual([
        'block',
        null,
        [t.printedId ?? t.$('p').id],
      ])
    },
    { beforeHydration: (t) => (t.printedId = t.$$('p').at(-1).id) },
  )
})
