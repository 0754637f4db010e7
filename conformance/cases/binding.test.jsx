import { createState, memo, withState } from 'vdtree'
import { expect } from 'vitest'
import { cdp } from 'vitest/browser'
import { contract, settle } from '../harness.js'
import { user } from '../user.js'

async function type(field, keys) {
  field.focus()
  await user.keyboard(keys)
  await settle()
}

async function press(element) {
  await user.click(element)
  await settle()
}

const options = (...values) => values.map((value) => <option value={value}>{String(value)}</option>)
const chosen = (select) => [...select.selectedOptions].map(({ value }) => value)

contract('Binding', (it) => {
  it.static('every kind of field starts with its state', async (t) => {
    const s = createState({
      text: 'a"b',
      n: 2,
      long: '\nline',
      one: 2,
      many: ['x', 'z'],
      on: true,
      tags: ['q'],
      size: 'm',
      open: true,
    })
    await t.render(
      <form>
        <input value={s.bind((s) => s.text)} />
        <input type="number" value={s.bind((s) => s.n)} />
        <textarea value={s.bind((s) => s.long)} />
        <select value={s.bind((s) => s.one)}>{options(1, 2)}</select>
        <select multiple value={s.bind((s) => s.many)}>
          <option>x</option>
          <optgroup>
            <option>y</option>
            <option> z </option>
          </optgroup>
        </select>
        <input type="checkbox" checked={s.bind((s) => s.on)} />
        {['p', 'q'].map((tag) => (
          <input type="checkbox" value={tag} checked={s.bind((s) => s.tags)} />
        ))}
        {['s', 'm'].map((size) => (
          <input type="radio" name="size" value={size} checked={s.bind((s) => s.size)} />
        ))}
        <details open={s.bind((s) => s.open)} />
      </form>,
    )
    expect(t.$$('input:not([type]), [type=number], textarea').map(({ value }) => value)).toEqual([
      'a"b',
      '2',
      '\nline',
    ])
    expect(t.$$('select').map(chosen)).toEqual([['2'], ['x', 'z']])
    expect(t.$$('[type=checkbox], [type=radio]').map(({ checked }) => checked)).toEqual([
      true,
      false,
      true,
      false,
      true,
    ])
    expect(t.$('details').open).toBe(true)
  })

  for (const Tag of ['input', 'textarea']) {
    it(`typing in a bound ${Tag} writes the state, and a write shows`, async (t) => {
      const name = createState('')
      await t.render(<Tag value={name.bind()} />)
      await type(t.$(Tag), 'Ada')
      expect(name.get()).toBe('Ada')
      await t.act(() => name.set('Grace'))
      expect(t.$(Tag).value).toBe('Grace')
    })
  }

  it('a getter binds the place that it reads', async (t) => {
    const initial = {
      a: { b: ['x', 'y'] },
      rows: [
        { id: 1, name: '' },
        { id: 2, name: '' },
      ],
      map: new Map([['k', '']]),
    }
    const state = createState(initial)
    const index = 1
    await t.render([
      <input value={state.bind((s) => s.a.b[index])} />,
      <input value={state.bind((s) => s.rows.find((row) => row.id === 2).name)} />,
      <input value={state.bind((s) => s.map.get('k'))} />,
    ])
    for (const input of t.$$('input')) await type(input, '{End}!')
    expect(state.get()).toEqual({
      a: { b: ['x', 'y!'] },
      rows: [
        { id: 1, name: '' },
        { id: 2, name: '!' },
      ],
      map: new Map([['k', '!']]),
    })
    expect([initial.a.b[1], state.get().rows[0] === initial.rows[0]]).toEqual(['y', true])
  })

  it('a bound row can be deleted', async (t) => {
    const rows = createState([
      { id: 1, name: 'a' },
      { id: 2, name: 'b' },
    ])
    await t.render(() =>
      rows
        .get()
        .map(({ id }) => (
          <input key={id} value={rows.bind((s) => s.find((row) => row.id === id).name)} />
        )),
    )
    await t.act(() => rows.mutate((s) => s.shift()))
    expect(t.$$('input').map(({ value }) => value)).toEqual(['b'])
  })

  it.static('a getter that names no single place is an error that says so', async (t) => {
    const View = withState({ first: '', last: 'b' }, (state) => (
      <input value={state.bind((s) => s.first + s.last)} />
    ))
    await expect(t.render(View)).rejects.toThrow(/names no single place.*pass a setter/s)
  })

  it('a binding passes through props, and a custom control can use it', async (t) => {
    const state = createState({ name: 'a', count: 1 })
    const Labelled = memo(({ value }) => (
      <label>
        <input value={value} />
      </label>
    ))
    const Stepper = ({ value }) => (
      <button onclick={() => value.set(value.get() + 1)}>{value.get()}</button>
    )
    await t.render([
      <Labelled value={state.bind((s) => s.name)} />,
      <Stepper value={state.bind((s) => s.count)} />,
    ])
    await type(t.$('input'), '{End}b')
    await t.click('button')
    expect([state.get(), t.text()]).toEqual([{ name: 'ab', count: 2 }, '2'])
  })

  it('a number input gives a number, null when empty, and a string to a string', async (t) => {
    const [number, string, range] = [createState(null), createState(''), createState(5)]
    await t.render([
      <input type="number" value={number.bind()} />,
      <input type="number" value={string.bind()} />,
      <input type="range" value={range.bind()} />,
    ])
    const [a, b, c] = t.$$('input')
    await type(a, '42')
    await type(b, '42')
    await type(c, '{ArrowRight}')
    expect([number.get(), string.get(), range.get()]).toEqual([42, '42', 6])
    await type(a, '{End}{Backspace}{Backspace}')
    expect(number.get()).toBe(null)
  })

  it('-, 1. and 1.50 can be typed', async (t) => {
    const free = createState(null)
    const neverNull = createState(0)
    await t.render([
      <input type="number" value={free.bind()} />,
      <input
        type="number"
        value={neverNull.bind(
          (n) => n,
          (state, n) => state.set(n ?? 0),
        )}
      />,
    ])
    for (const input of t.$$('input')) {
      input.select()
      await type(input, '-1.50')
      expect(input.value).toBe('-1.50')
    }
    expect([free.get(), neverNull.get()]).toEqual([-1.5, -1.5])
  })

  it('a select keeps numbers as numbers', async (t) => {
    const [typed, untyped, empty] = [createState(1), createState(1), createState(null)]
    await t.render([
      <select value={typed.bind()}>{options(1, 2)}</select>,
      <select value={untyped.bind()}>{options('1', '2')}</select>,
      <select value={empty.bind()}>{options('', 2)}</select>,
    ])
    for (const select of t.$$('select')) await type(select, '{ArrowDown}')
    expect([typed.get(), untyped.get(), empty.get()]).toEqual([2, 2, 2])
  })

  it('a multiple select gives an array', async (t) => {
    const picked = createState([])
    await t.render(
      <select multiple value={picked.bind()}>
        {options(1, 2, 3)}
      </select>,
    )
    await user.selectOptions(t.$('select'), ['1', '3'])
    expect(picked.get()).toEqual([1, 3])
    await t.act(() => picked.set([2]))
    expect(chosen(t.$('select'))).toEqual(['2'])
  })

  it('a checkbox gives a boolean, or an array of the ticked values', async (t) => {
    const [on, ids] = [createState(false), createState([2])]
    await t.render([
      <input type="checkbox" checked={on.bind()} />,
      [1, 2].map((id) => <input type="checkbox" value={id} checked={ids.bind()} />),
    ])
    for (const box of t.$$('input')) await press(box)
    expect([on.get(), ids.get()]).toEqual([true, [1]])
    await t.act(() => (on.set(false), ids.set([2])))
    expect(t.$$('input').map(({ checked }) => checked)).toEqual([false, false, true])
  })

  it('a radio gives the value of the chosen one, and a refused choice comes back', async (t) => {
    const size = createState(1)
    const refusing = size.bind(
      (n) => n,
      (state, n) => n < 3 && state.set(n),
    )
    await t.render(
      [1, 2, 3].map((n) => <input type="radio" name="size" value={n} checked={refusing} />),
    )
    await press(t.$$('input')[1])
    await press(t.$$('input')[2])
    expect([size.get(), t.$$('input').map(({ checked }) => checked)]).toEqual([
      2,
      [false, true, false],
    ])
  })

  it('details binds open', async (t) => {
    const open = createState(false)
    await t.render(
      <details open={open.bind()}>
        <summary>More</summary>
      </details>,
    )
    await press(t.$('summary'))
    await expect.poll(open.get).toBe(true)
    await t.act(() => open.set(false))
    expect(t.$('details').open).toBe(false)
  })

  it('a field shows what the setter made of an edit, and keeps the caret', async (t) => {
    const View = withState('AZ', (code) => (
      <input
        value={code.bind(
          (s) => s,
          (state, text) => /\d/.test(text) || state.set(text.toUpperCase()),
        )}
      />
    ))
    await t.render(View)
    const input = t.$('input')
    await type(input, '{Home}{ArrowRight}b1c')
    expect([input.value, input.selectionStart]).toEqual(['ABCZ', 3])
  })

  it('a refused tick comes back, and the setter is asked once', async (t) => {
    const locked = createState(false).bind(
      (on) => on,
      (_, on) => t.log.push(on),
    )
    await t.render(
      <form oninput={() => {}} onchange={() => {}}>
        <input type="checkbox" checked={locked} />
      </form>,
    )
    await press(t.$('input'))
    expect([t.$('input').checked, t.log]).toEqual([false, [true]])
  })

  it('typing in the middle keeps the caret', async (t) => {
    await t.render(withState('ad', (text) => [<input value={text.bind()} />, text.get()]))
    await type(t.$('input'), '{Home}{ArrowRight}bc')
    expect([t.text(), t.$('input').selectionStart]).toEqual(['abcd', 3])
  })

  it(
    'IME composition is not cut off',
    async (t) => {
      const text = createState('')
      const shouted = text.bind(
        (s) => s,
        (state, value) => state.set(value.toUpperCase()),
      )
      await t.render(() => [
        <input value={shouted} oncompositionend={(event) => t.log.push(event.data)} />,
        text.get(),
      ])
      await press(t.$('input'))
      for (const part of ['n', 'ni', 'nih']) {
        await cdp().send('Input.imeSetComposition', {
          text: part,
          selectionStart: part.length,
          selectionEnd: part.length,
        })
        await settle()
        expect(t.$('input').value).toBe(part)
      }
      await cdp().send('Input.insertText', { text: '你h' })
      await settle()
      expect([t.$('input').value, text.get(), t.log]).toEqual(['你H', '你H', ['你h']])
    },
    { chromiumOnly: 'only its protocol can drive an input method' },
  )

  it("the field's own oninput runs too, sees the new state, and shares its render", async (t) => {
    const count = createState(0)
    const View = withState('', (text) => {
      t.log.push('render')
      const oninput = () => (t.log.push(text.get()), count.update((n) => n + 1))
      return text.get() ? (
        `done ${count.get()}`
      ) : (
        <input oninput={oninput} value={text.bind()} data-count={count.get()} />
      )
    })
    await t.render(View)
    t.takeLog()
    await type(t.$('input'), 'a')
    expect([t.text(), t.log]).toEqual(['done 1', ['a', 'render']])
  })

  it('after a form reset, fields and state are back at the start', async (t) => {
    const initial = { name: 'Ada', on: true, size: 's', pick: 2, note: 'hi' }
    const state = createState(initial)
    await t.render(() => (
      <form title={state.get().name}>
        <input value={state.bind((s) => s.name)} />
        <input type="checkbox" checked={state.bind((s) => s.on)} />
        {['m', 's'].map((size) => (
          <input type="radio" name="size" value={size} checked={state.bind((s) => s.size)} />
        ))}
        <select value={state.bind((s) => s.pick)}>{options(1, 2)}</select>
        <textarea value={state.bind((s) => s.note)} />
        <button type="reset">Reset</button>
      </form>
    ))
    await t.act(() => state.set({ name: 'Bob', on: false, size: 'm', pick: 1, note: 'yo' }))
    await press(t.$('button'))
    expect(state.get()).toEqual(initial)
    expect([
      t.$('input').value,
      t.$('[type=checkbox]').checked,
      t.$('[value=s]').checked,
      t.$('select').value,
      t.$('textarea').value,
    ]).toEqual(['Ada', true, true, '2', 'hi'])
  })

  it('a form works though its fields hide its own members by their names', async (t) => {
    const name = createState('Ada')
    const app = await t.render(
      <div>
        <form>
          <input name="elements" value={name.bind()} />
          <button name="remove" type="reset" />
        </form>
      </div>,
    )
    await t.act(() => name.set('Bob'))
    await t.click('button')
    expect(name.get()).toBe('Ada')
    await app.update(<div />)
    expect(t.html()).toBe('<div></div>')
  })

  it('a value that the browser tidies is not taken for an edit', async (t) => {
    const state = createState({ level: null, day: 'someday' })
    await t.render([
      <input type="range" value={state.bind((s) => s.level)} />,
      <input type="number" value={state.bind((s) => s.day)} />,
    ])
    expect(state.get()).toEqual({ level: null, day: 'someday' })
  })

  it('a state that onreset writes wins over the default', async (t) => {
    const name = createState('Ada')
    await t.render(
      <form onreset={() => name.set('cleared')}>
        <input value={name.bind()} />
        <button type="reset">Reset</button>
      </form>,
    )
    await press(t.$('button'))
    expect([name.get(), t.$('input').value]).toEqual(['cleared', 'cleared'])
  })

  it('an unbound value or checked is written when it changes, and stays editable', async (t) => {
    const view = (value, checked, title) => [
      <input value={value} title={title} />,
      <input type="checkbox" checked={checked} title={title} />,
    ]
    const app = await t.render(view('a', false, 'x'))
    const [input, box] = t.$$('input')
    await type(input, '{End}b')
    await press(box)
    await app.update(view('a', false, 'y'))
    expect([input.value, box.checked]).toEqual(['ab', true])
    await app.update(view('c', true, 'y'))
    await app.update(view('c', false, 'y'))
    expect([input.value, box.checked]).toEqual(['c', false])
  })

  it('defaultValue and defaultChecked only start a field', async (t) => {
    const view = (value, on) => [
      <input defaultValue={value} />,
      <textarea defaultValue={value} />,
      <select defaultValue={value}>{options('b', 'a')}</select>,
      <input type="checkbox" defaultChecked={on} />,
    ]
    const app = await t.render(view('a', true))
    await app.update(view('b', false))
    expect([
      t.$('input').value,
      t.$('textarea').value,
      t.$('select').value,
      t.$('[type=checkbox]').checked,
    ]).toEqual(['a', 'a', 'a', true])
  })

  it.static('value may come before max, and an option may be marked selected', async (t) => {
    await t.render([
      <input value={500} type="range" max={1000} />,
      <select>
        <option>a</option>
        <option selected>b</option>
      </select>,
      <textarea>text</textarea>,
    ])
    expect([t.$('input').value, t.$('select').value, t.$('textarea').value]).toEqual([
      '500',
      'b',
      'text',
    ])
  })

  it('a select finds its option when that comes later', async (t) => {
    const loaded = createState([])
    const Options = () => options(...loaded.get())
    await t.render([
      <select value="b">
        <Options />
      </select>,
      <select value={createState('b').bind()}>
        <Options />
      </select>,
    ])
    await t.act(() => loaded.set(['a', 'b', 'c']))
    expect(t.$$('select').map(({ value }) => value)).toEqual(['b', 'b'])
  })

  it('a field can go from unbound to bound and back, and keeps its node', async (t) => {
    const text = createState('bound')
    const app = await t.render(<input value="plain" />)
    const input = t.$('input')
    await app.update(<input value={text.bind()} />)
    await type(input, '{End}!')
    await app.update(<input value="plain" />)
    await type(input, '{End}?')
    expect([t.$('input'), input.value, text.get()]).toEqual([input, 'plain?', 'bound!'])
  })
})
