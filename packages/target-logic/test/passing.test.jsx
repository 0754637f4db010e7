/** @jsxImportSource vdtree-logic */
import { createState, useState } from 'vdtree'
import { idle, Parallel, run } from 'vdtree-logic'
import { expect, test } from 'vitest'

const Message = ({ user, children }) => children(user)
const Greeting = ({ word = 'Hello', name }) => `${word}, ${name}`
const Value = ({ of }) => of
const ada = { name: 'Ada' }

test("the members of an object given to children become props, and an element's own win", async () => {
  expect(
    await run(
      <Message user={ada}>
        <Greeting />
      </Message>,
    ),
  ).toBe('Hello, Ada')
  expect(
    await run(
      <Message user={ada}>
        <Greeting name="Grace" />
        <Greeting name={undefined} word="Hi" />
        <Parallel>
          <>
            <greet />
          </>
        </Parallel>
        {(user) => user === ada}
      </Message>,
      { words: { greet: Greeting } },
    ),
  ).toEqual(['Hello, Grace', 'Hi, Ada', [['Hello, Ada']], true])
})

test("they are data, whatever they are called, and another value or a parent's result gives none", async () => {
  const names = (props) => Object.keys(props)
  const words = { names }
  const running = run(
    <Message user={{ id: 1, exports: 'a', $b: true, children: 1 }}>
      <names />
    </Message>,
    { words },
  )
  expect([await running, running.exports]).toEqual([['id'], {}])
  expect(
    await run(
      <Message user={['a']}>
        <names />
      </Message>,
      { words },
    ),
  ).toEqual([])
  const after = run(
    <Value of={ada}>
      <names exports="names" />
    </Value>,
    { words },
  )
  await after
  expect(after.exports).toEqual({ names: [] })
})

test('an element keeps its state when the members change', async () => {
  const user = createState(ada)
  const Live = ({ children }) => children(user.get())
  const Both = ({ name }) => [useState(name)[0], name]
  const running = run(
    <Live>
      <Both exports="both" />
    </Live>,
  )
  await running
  user.set({ name: 'Grace' })
  await idle()
  await expect.poll(() => running.exports).toEqual({ both: ['Ada', 'Grace'] })
})

test('exports has what has reached the root, and not what a scope has caught', async () => {
  const running = run(
    <>
      <Value of={1} exports="a" />
      <Value of={0} scope="hidden">
        <Value of={2} exports="hidden" />
        <Value of={3} exports={(n) => ({ b: n, a: n + 1 })} />
      </Value>
    </>,
    { scope: { given: 0 } },
  )
  expect([await running, running.exports]).toEqual([[1, 0], { a: 4, b: 3 }])
})
