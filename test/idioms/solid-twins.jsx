/** @jsxImportSource solid-js */
// Random pages, each shown with the library and with the same components written in Solid.
import fc from 'fast-check'
import { createContext, createSignal, For, Show, useContext } from 'solid-js'
import { render } from 'solid-js/web'
import { createAsync, startTransition, Suspense } from 'solid-version'
import * as library from 'ui/solid'

const Name = createContext(() => 'nobody')
const IS_TWO = !Name.Provider
const Provider = IS_TWO ? Name : Name.Provider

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
const flag = fc.constantFrom(...SWITCHES)

const KINDS = ['Naming', 'Naming', 'Card', 'Show', 'div', 'Suspense', 'For']

const { parts } = fc.letrec((tie) => ({
  parts: fc.array(tie('part'), { minLength: 1, maxLength: 3 }),
  part: fc.oneof(
    { maxDepth: 4 },
    fc.tuple(fc.constantFrom('Named', 'Repeat', 'text', 'data'), flag),
    {
      weight: 3,
      arbitrary: fc.tuple(fc.constantFrom(...KINDS), flag, tie('parts')),
    },
  ),
}))
const steps = fc.array(fc.tuple(fc.constantFrom('set', 'set', 'transition', 'answer'), flag), {
  minLength: 8,
  maxLength: 8,
})

function show({ Naming, Card, Named, Repeat }, page, flags = []) {
  const signals = SWITCHES.map((flag) => createSignal(!!flags[flag]))
  const wanted = [...flags]
  const waiting = []
  const load = (value) => new Promise((resolve) => waiting.push(() => resolve(value)))

  function Part(props) {
    const [kind, flag, inside] = props.part
    const [isOn] = signals[flag]
    const Inner = (part) => <Part part={part} />
    const Inside = () => inside.map(Inner)
    const text = () => (isOn() ? 'on' : 'off')
    const kinds = {
      Named: () => <Named />,
      Repeat: () => <Repeat count={isOn() ? 2 : 0} />,
      text: () => <>{text()}</>,
      data() {
        const data = createAsync(() => `${isOn()}`, load)
        return <u>{data()}</u>
      },
      Naming: () => <Naming name={`${flag}${isOn()}`} children={<Inside />} />,
      Card: () => <Card name={`${flag}`} children={<Inside />} />,
      Suspense: () => <Suspense fallback={<p>wait</p>} children={<Inside />} />,
      Show: () => <Show when={isOn()} fallback={<hr />} children={<Inside />} />,
      For: () => <For each={isOn() ? inside.toReversed() : inside}>{Inner}</For>,
      div: () => (
        <div>
          (<Inside />)
        </div>
      ),
    }
    return kinds[kind]()
  }

  const root = document.querySelector('main').appendChild(document.createElement('div'))
  const dispose = render(
    () => (
      <div>
        (
        <Suspense fallback={<p>wait</p>}>
          {page.map((part) => (
            <Part part={part} />
          ))}
        </Suspense>
        )
      </div>
    ),
    root,
  )
  return {
    isWaiting: () => waiting.length > 0,
    html: () => root.innerHTML.replace(/<!--.*?-->/g, ''),
    step([kind, flag]) {
      const toggle = () => signals[flag][1]((wanted[flag] = !wanted[flag]))
      if (kind === 'answer') waiting.splice(0).forEach((resolve) => resolve())
      else if (kind === 'set') toggle()
      else startTransition(toggle)
    },
    remove: () => (dispose(), root.remove()),
  }
}

const settle = () => new Promise((resolve) => globalThis.scheduler.postTask(resolve))

/** The page after each step, but for those where a transition waits: what that holds back depends on which computations it shares. */
async function record(components, page, steps, flags) {
  const shown = show(components, page, flags)
  const pages = []
  // In Solid 2 every change is a transition.
  let isHeld = IS_TWO
  try {
    await settle()
    for (const step of [['answer'], ...steps, ['answer'], ['answer']]) {
      shown.step(step)
      await settle()
      isHeld ||= step[0] === 'transition'
      pages.push(isHeld && shown.isWaiting() ? undefined : shown.html())
    }
    return pages
  } finally {
    shown.remove()
  }
}

const isAlike = fc.asyncProperty(parts, steps, async (page, steps) => {
  const expected = await record(own, page, steps)
  for (const [index, found] of (await record(library, page, steps)).entries()) {
    if (!found || !expected[index] || found === expected[index]) continue
    const changes = steps.slice(0, index).filter(([kind]) => kind !== 'answer')
    const flags = SWITCHES.map((flag) => changes.filter((step) => step[1] === flag).length % 2 > 0)
    const fresh = (await record(own, page, [], flags)).at(-1)
    // Solid 1 loses urgent changes that come while a transition waits. Where it has, the twin is no oracle.
    const isTwinWrong = changes.some(([kind]) => kind === 'transition') && expected[index] !== fresh
    if (found !== fresh && !isTwinWrong)
      throw new Error(`after step ${index}:\n${found}\nand not\n${expected[index]}`)
  }
})

/** Rejects with the smallest page on which the two differ. */
globalThis.compare = (seed, numRuns) =>
  fc.assert(isAlike, { seed, numRuns, includeErrorInReport: true })
