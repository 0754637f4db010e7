/** @jsxImportSource solid-js */
// Random pages, each shown with the library and with the same components written in Solid.
import fc from 'fast-check'
import { createContext, createSignal, For, Show, useContext } from 'solid-js'
import { render } from 'solid-js/web'
import { createAsync, startTransition, Suspense } from 'solid-version'
import * as library from 'ui/solid'

const Name = createContext(() => 'nobody')
const Provider = Name.Provider ?? Name

const own = {
  Naming: (props) => <Provider value={() => props.name}>{props.children}</Provider>,
  Card: (props) => (
    <Provider value={() => props.name}>
      <article>{props.children}</article>
    </Provider>
  ),
  Named() {
    const name = useContext(Name)
    return <b>{name()}</b>
  },
  Repeat: (props) => <For each={[0, 1].slice(0, props.count)}>{(index) => <i>{index}</i>}</For>,
}

const SWITCHES = [0, 1, 2]
const AROUND = ['Naming', 'Naming', 'Card', 'Suspense', 'Show', 'For', 'div']
const flag = fc.constantFrom(...SWITCHES)
const { parts } = fc.letrec((tie) => ({
  parts: fc.array(tie('part'), { minLength: 1, maxLength: 3 }),
  part: fc.oneof(
    { maxDepth: 4 },
    fc.tuple(fc.constantFrom('Named', 'Repeat', 'data', 'text'), flag),
    { weight: 3, arbitrary: fc.tuple(fc.constantFrom(...AROUND), flag, tie('parts')) },
  ),
}))
const steps = fc.array(fc.tuple(fc.constantFrom('set', 'set', 'transition', 'answer'), flag), {
  minLength: 8,
  maxLength: 8,
})

function show({ Naming, Card, Named, Repeat }, page) {
  const signals = SWITCHES.map(() => createSignal(false))
  const waiting = []
  const load = (value) => new Promise((resolve) => waiting.push(() => resolve(value)))

  function Part(props) {
    const [kind, flag, inside] = props.part
    const [isOn] = signals[flag]
    const Inside = () => inside.map((part) => <Part part={part} />)
    const kinds = {
      Named: () => <Named />,
      Repeat: () => <Repeat count={isOn() ? 2 : 0} />,
      text: () => <>{isOn() ? 'on' : 'off'}</>,
      data() {
        const data = createAsync(() => `${isOn()}`, load)
        return <u>{data()}</u>
      },
      Naming: () => <Naming name={`${flag}${isOn()}`} children={<Inside />} />,
      Card: () => <Card name={`${flag}`} children={<Inside />} />,
      Suspense: () => <Suspense fallback={<p>wait</p>} children={<Inside />} />,
      Show: () => <Show when={isOn()} fallback={<hr />} children={<Inside />} />,
      For: () => (
        <For each={isOn() ? inside.toReversed() : inside}>{(part) => <Part part={part} />}</For>
      ),
      div: () => (
        <div>
          (<Inside />)
        </div>
      ),
    }
    return kinds[kind]()
  }

  const root = document.querySelector('main').appendChild(document.createElement('div'))
  const dispose = render(() => <Part part={['div', 0, [['Suspense', 0, page]]]} />, root)
  return {
    html: () => root.innerHTML.replace(/<!--.*?-->/g, ''),
    step([kind, flag]) {
      const toggle = () => signals[flag][1]((isOn) => !isOn)
      if (kind === 'answer') waiting.splice(0).forEach((resolve) => resolve())
      else if (kind === 'set') toggle()
      else startTransition(toggle)
    },
    remove: () => (dispose(), root.remove()),
  }
}

const settle = () => new Promise((resolve) => globalThis.scheduler.postTask(resolve))

/** Rejects with the smallest page on which the two differ. */
globalThis.compare = (seed, numRuns) =>
  fc.assert(
    fc.asyncProperty(parts, steps, async (page, steps) => {
      const twins = [show(library, page), show(own, page)]
      try {
        for (const step of [['answer'], ...steps, ['answer'], ['answer']]) {
          await settle()
          for (const twin of twins) (twin.step(step), await settle())
          const [found, expected] = twins.map((twin) => twin.html())
          if (found !== expected) throw new Error(`after ${step}:\n${found}\nand not\n${expected}`)
        }
      } finally {
        for (const twin of twins) twin.remove()
      }
    }),
    { seed, numRuns, includeErrorInReport: true },
  )
