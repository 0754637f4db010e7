import { createState, ErrorBoundary, Suspense, useId, useLayoutEffect } from 'vdtree'
import { expect } from 'vitest'
import { contract } from '../harness.js'
import { focused } from '../snapshot.js'
import { element, use } from '../page.js'
import { user } from '../user.js'

contract('Hydration', (it) => {
  it.hydrating('adjacent texts are adopted, and then update one by one', async (t) => {
    const name = createState('Ada')
    await t.render(() => (
      <p>
        Hi {name.get()}
        {''}, {1}
        {2}!
      </p>
    ))
    await t.act(() => name.set('Grace'))
    expect(t.html()).toBe('<p>Hi Grace, 12!</p>')
  })

  it.hydrating(
    'what the user typed, ticked, chose and focused before is kept, and reaches the state',
    async (t) => {
      const state = createState({
        name: 'A',
        on: false,
        size: 's',
        pick: 1,
        same: 'untouched',
        open: false,
      })
      await t.render(
        <form>
          <input id="name" value={state.bind((s) => s.name)} />
          <input id="free" value="free" />
          <input id="first" autofocus value={state.bind((s) => s.same)} />
          <input id="on" type="checkbox" checked={state.bind((s) => s.on)} />
          {['m', 's'].map((size) => (
            <input
              id={size}
              type="radio"
              name="size"
              value={size}
              checked={state.bind((s) => s.size)}
            />
          ))}
          <select value={state.bind((s) => s.pick)}>
            <option value={1}>1</option>
            <option value={2}>2</option>
          </select>
          <details open={state.bind((s) => s.open)}>
            <summary>More</summary>
          </details>
        </form>,
      )
      expect(state.get()).toEqual({
        name: 'Ada',
        on: true,
        size: 'm',
        pick: 2,
        same: 'untouched',
        open: true,
      })
      expect([
        t.$('#name').value,
        t.$('#free').value,
        t.$('#on').checked,
        t.$('#m').checked,
        t.$('select').value,
      ]).toEqual(['Ada', 'free!', true, true, '2'])
      expect([focused().id, t.$('#name').selectionStart]).toEqual(['name', 2])
    },
    {
      async beforeHydration(t) {
        for (const selector of ['#on', '#m', 'summary']) await user.click(t.$(selector))
        await user.selectOptions(t.$('select'), '2')
        await user.type(t.$('#free'), '{End}!')
        await user.type(t.$('#name'), '{End}da{ArrowLeft}')
      },
    },
  )

  it.hydrating(
    'useId gives what it gave on the server, also among host children and inside boundaries',
    async (t) => {
      const Field = (_, children) => {
        const id = useId()
        useLayoutEffect(() => void t.log.push(id), [])
        return <section id={id}>{children}</section>
      }
      const Guarded = () => (
        <ErrorBoundary>
          <Suspense fallback={<Field />}>
            <Field />
          </Suspense>
          <Field />
        </ErrorBoundary>
      )
      await t.renderHost(use(Field, {}, element('div', {}, use(Field), use(Guarded))), use(Field))
      const [printed, ...seen] = t.log
      expect([seen.sort(), new Set(printed).size]).toEqual([printed.sort(), 5])
    },
    { beforeHydration: (t) => t.log.push(t.$$('section').map(({ id }) => id)) },
  )
})
