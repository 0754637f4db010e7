import {
  AsChild,
  createState,
  mergeProps,
  useImperativeHandle,
  useLayoutEffect,
  useRef,
  useState,
} from 'vdtree'
import { expect } from 'vitest'
import { contract } from '../harness.js'
import { element, text, use } from '../page.js'

contract('mergeProps', (it) => {
  it.static(
    'it joins classes and styles in any spelling and form, and the given value wins elsewhere',
    async (t) => {
      await t.render([
        <p
          {...mergeProps(
            { class: ['a'], style: { top: 1, left: 1 }, tabIndex: 1, id: 'own' },
            { className: { b: true }, style: { left: 2 }, tabindex: 2, id: undefined },
          )}
        />,
        <i {...mergeProps({ style: 'top: 1px' }, { style: { left: 2 } })} />,
      ])
      expect(t.html()).toBe(
        '<p class="a b" id="own" style="top: 1px; left: 2px;" tabindex="2"></p><i style="top: 1px; left: 2px;"></i>',
      )
    },
  )

  it('it calls both handlers, each with its own options, and sets both refs once', async (t) => {
    const say = (word) => () => t.log.push(word)
    const box = {}
    const ref = (node) => void t.log.push(node?.localName ?? null)
    const view = () => (
      <button
        {...mergeProps(
          { onclick: [say('own'), { once: true }], ref: box },
          { onClick: say('given'), onClickCapture: say('capture'), ref },
        )}
      />
    )
    const app = await t.render(view())
    await t.click('button')
    await app.update(view())
    await t.click('button')
    expect(box.current).toBe(t.$('button'))
    await app.unmount()
    expect([t.log, box.current]).toEqual([
      ['button', 'capture', 'own', 'given', 'capture', 'given', null],
      null,
    ])
  })
})

contract('Refs', (it) => {
  it('a function that a ref returns is called on removal, in place of the ref', async (t) => {
    const ref = (node) => (t.log.push(node.localName), () => t.log.push('cleanup'))
    const app = await t.render(<p ref={ref} />)
    await app.update(<b />)
    expect(t.log).toEqual(['p', 'cleanup'])
  })

  it("useImperativeHandle sets a ref before the parent's layout effect, follows its dependencies, and clears it", async (t) => {
    const word = createState('a')
    const Inner = ({ ref }) => useImperativeHandle(ref, () => ({ word: word.get() }), [word.get()])
    let handle
    function Outer() {
      handle = useRef()
      useLayoutEffect(() => void t.log.push(handle.current.word), [])
      return <Inner ref={handle} />
    }
    const app = await t.render(<Outer />)
    await t.act(() => word.set('b'))
    expect([t.log, handle.current]).toEqual([['a'], { word: 'b' }])
    await app.unmount()
    expect(handle.current).toBe(null)
  })
})

contract('AsChild', (it) => {
  function Trigger({ children }) {
    const [isOpen, setOpen] = useState(false)
    const ref = useRef()
    return [
      <AsChild ref={ref} class="lent" aria-expanded={isOpen} onclick={() => setOpen(!isOpen)}>
        {children}
      </AsChild>,
      isOpen && ref.current.localName,
    ]
  }

  it('it lends to an element of the tree, whose own props stay', async (t) => {
    await t.render(
      <Trigger>
        <button class="own" onClick={() => t.log.push('own')} />
      </Trigger>,
    )
    await t.click('button')
    expect([t.html(), t.log]).toEqual([
      '<button aria-expanded="true" class="lent own"></button>button',
      ['own'],
    ])
  })

  it("it lends to an element of the host's", async (t) => {
    await t.renderHost(
      use(Trigger, {}, element('button', { id: 'b', onclick: () => t.log.push('own') }, text('x'))),
    )
    await t.click('button')
    expect([t.html(), t.log]).toEqual([
      '<button aria-expanded="true" class="lent" id="b">x</button>button',
      ['own'],
    ])
  })

  it("its ref gets the element of a host's child that has several nodes", async (t) => {
    const Pair = (props) => ['a', <button {...props} />, <i />]
    await t.renderHost(use(Trigger, {}, use(Pair, {})))
    await t.click('button')
    // In Angular and as a custom element, a component has an element of its own.
    expect(t.html()).toMatch(/<\/i>(button|case-\w+)$/)
  })

  it.static('several children are an error', async (t) => {
    await expect(
      t.render(
        <Trigger>
          <b />
          <i />
        </Trigger>,
      ),
    ).rejects.toThrow('AsChild lends to one element, not to several')
  })
})
