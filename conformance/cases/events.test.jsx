import { createState, withState } from 'vdtree'
import { expect } from 'vitest'
import { contract, settle } from '../harness.js'
import { element, text, use } from '../page.js'
import { user } from '../user.js'

contract('Events', (it) => {
  it('onclick and onClick are the same, and onDoubleClick is dblclick', async (t) => {
    const note = (event) => t.log.push(event.type)
    await t.render(
      <p onclick={note} ondblclick={note}>
        <b onClick={note} onDoubleClick={note}>
          x
        </b>
      </p>,
    )
    await user.dblClick(t.$('b'))
    expect(t.log).toEqual(['click', 'click', 'click', 'click', 'dblclick', 'dblclick'])
  })

  it('onchange is change, not input', async (t) => {
    const note = (event) => t.log.push(event.type)
    await t.render(
      <form onChange={note}>
        <input onchange={note} onInput={note} />
        <input />
      </form>,
    )
    await user.type(t.$('input'), 'ab')
    expect(t.takeLog()).toEqual(['input', 'input'])
    await user.tab()
    expect(t.log).toEqual(['change', 'change'])
  })

  it('onfocus does not bubble, and onfocusin does', async (t) => {
    const note = (event) => t.log.push(`${event.type} ${event.currentTarget.localName}`)
    await t.render(
      <p onFocus={note} onFocusIn={note} onBlur={note} onfocusout={note}>
        <input onfocus={note} onblur={note} />
      </p>,
    )
    t.$('input').focus()
    t.$('input').blur()
    expect(t.log).toEqual(['focus input', 'focusin p', 'blur input', 'focusout p'])
  })

  it('removing the focused field fires no blur', async (t) => {
    const note = (event) => t.log.push(event.type)
    await t.render(
      withState(true, (editing) => (
        <p onfocusout={note}>
          {editing.get() && (
            <input
              onblur={note}
              onchange={note}
              onkeydown={(event) => editing.set(event.key !== 'Escape')}
            />
          )}
        </p>
      )),
    )
    await user.type(t.$('input'), 'a{Escape}')
    await settle()
    expect([t.html(), t.log]).toEqual(['<p></p>', []])
  })

  it('onwheel and ontouchstart can preventDefault', async (t) => {
    const prevent = (event) => event.preventDefault()
    await t.render(<p onwheel={prevent} onTouchStart={prevent} />)
    const allowed = ['wheel', 'touchstart'].map((type) =>
      t.$('p').dispatchEvent(new Event(type, { bubbles: true, cancelable: true })),
    )
    expect(allowed).toEqual([false, false])
  })

  it('the handler gets the native event, with the right currentTarget', async (t) => {
    const note = (event) => t.log.push([event, event.currentTarget, event.target])
    await t.render(
      <p onclick={note}>
        <b onclick={note} />
      </p>,
    )
    const event = new MouseEvent('click', { bubbles: true })
    t.$('b').dispatchEvent(event)
    expect(t.log.map(([seen, ...rest]) => [seen === event, ...rest])).toEqual([
      [true, t.$('b'), t.$('b')],
      [true, t.$('p'), t.$('b')],
    ])
    expect(event.currentTarget).toBe(null)
  })

  it('an event that does not bubble reaches its target alone', async (t) => {
    await t.render(
      <p oninput={() => t.log.push('p')}>
        <input oninput={() => t.log.push('input')} />
      </p>,
    )
    t.$('input').dispatchEvent(new Event('input'))
    expect(t.log).toEqual(['input'])
  })

  for (const type of ['click', 'change']) {
    it(`the newest ${type} handler is the one called, and a removed one is not`, async (t) => {
      const view = (name) => <p {...{ [`on${type}`]: name && (() => t.log.push(name)) }} />
      const app = await t.render(view('a'))
      for (const name of ['b', undefined, 'c', false]) {
        await app.update(view(name))
        t.$('p').dispatchEvent(new Event(type, { bubbles: true }))
      }
      expect(t.log).toEqual(['b', 'c'])
    })

    it(`${type} can be captured, once or passively`, async (t) => {
      const on = (suffix, value) => ({
        [`on${type[0].toUpperCase()}${type.slice(1)}${suffix}`]: value,
      })
      const note = (name) => () => t.log.push(name)
      const view = () => (
        <div {...on('Capture', note('capture'))} {...on('', note('bubble'))}>
          <p {...on('', [note('option'), { capture: true }])}>
            <b {...on('', [note('once'), { once: true }])}>
              <i {...on('', [(event) => event.preventDefault(), { passive: true }])} />
            </b>
          </p>
        </div>
      )
      const fire = () =>
        t.$('i').dispatchEvent(new Event(type, { bubbles: true, cancelable: true }))
      const app = await t.render(view())
      expect([fire(), t.takeLog()]).toEqual([true, ['capture', 'option', 'once', 'bubble']])
      await app.update(view())
      expect([fire(), t.takeLog()]).toEqual([true, ['capture', 'option', 'bubble']])
    })
  }

  it('a name that the DOM does not know keeps its case and dashes', async (t) => {
    const note = (event) => t.log.push(event.type)
    await t.render([
      <p onmy-event={note} onMyEvent={note} onGotPointerCapture={note} />,
      <x-thing onmy-event={note} onMyEvent={note} />,
    ])
    for (const target of t.$$('*')) {
      for (const type of ['my-event', 'MyEvent', 'myevent', 'gotpointercapture'])
        target.dispatchEvent(new Event(type, { bubbles: true }))
    }
    expect(t.log).toEqual(['my-event', 'MyEvent', 'gotpointercapture', 'my-event', 'MyEvent'])
  })

  it('a handler further out still runs when one further in has removed the target', async (t) => {
    const shown = createState(true)
    await t.render(() => (
      <div onclick={() => t.log.push('div')}>
        {shown.get() && (
          <p onclick={() => t.log.push('p')}>
            <button onclick={() => shown.set(false)}>x</button>
          </p>
        )}
      </div>
    ))
    await user.click(t.$('button'))
    expect(t.log).toEqual(['p', 'div'])
  })

  const ORDER = ['host inside', 'tree inside', 'host between', 'tree', 'host around']
  for (const stopper of [undefined, ...ORDER]) {
    it(`host and tree handlers run in DOM order${stopper ? `, and "${stopper}" can stop the rest` : ''}`, async (t) => {
      const note = (name) => (event) => (
        t.log.push(name),
        name === stopper && event.stopPropagation()
      )
      const Panel = ({ name }, children) => <section onclick={note(name)}>{children}</section>
      await t.renderHost(
        element(
          'div',
          { onclick: note('host around') },
          use(
            Panel,
            { name: 'tree' },
            element(
              'div',
              { onclick: note('host between') },
              use(
                Panel,
                { name: 'tree inside' },
                element('button', { onclick: note('host inside') }, text('x')),
              ),
            ),
          ),
        ),
      )
      await user.click(t.$('button'))
      expect(t.log).toEqual(stopper ? ORDER.slice(0, ORDER.indexOf(stopper) + 1) : ORDER)
    })
  }
})
