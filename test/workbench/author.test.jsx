// An author's ordinary tests. ../workbench.test.js says where those of the faulty components must fail.
import { screen } from '@testing-library/dom'
import { userEvent } from '@testing-library/user-event'
import { createContext, createState, ErrorBoundary, Portal, useContext, withState } from 'vdtree'
import { eachHost } from 'vdtree-workbench/testing'
import { expect, test, vi } from 'vitest'
import { Avatar, Button, Cells, Group, Lucky, Noisy, Panel, SlicingGroup } from '.'
import { Message, say } from './store'

eachHost(({ render }) => {
  test.each([
    ['slicing', SlicingGroup],
    ['collection', Group],
  ])('%s', async (_, Avatars) => {
    await render(
      <Avatars max={2}>
        <Avatar name="a" />
        <Avatar name="b" />
        <Avatar name="c" />
      </Avatars>,
    )
    expect(screen.getAllByRole('img')).toHaveLength(2)
  })

  test('two arguments', async () => {
    const { container } = await render(<Cells cell={(row, column) => `${row} ${column}`} />)
    expect(container.textContent).toBe('1 2')
  })

  test('random', async () => {
    await render(<Lucky />)
    expect(screen.getByRole('paragraph').textContent).toMatch(/^0/)
  })

  test('warning', async () => {
    await render(<Noisy />)
    screen.getByRole('paragraph')
  })

  test('a warning that is expected', async ({ onTestFinished }) => {
    const warn = vi.spyOn(console, 'warn').mockImplementation(() => {})
    onTestFinished(() => warn.mockRestore())
    await render(<Noisy />)
    expect(warn).toHaveBeenCalledWith('Careful')
  })

  test('rest props, a ref and a component as a prop', async () => {
    const [onclick, ref] = [vi.fn(), { current: null }]
    await render(
      <Button class="given" aria-label="Go" ref={ref} icon={() => <i>*</i>} onclick={onclick}>
        a{1}
      </Button>,
    )
    const button = screen.getByRole('button', { name: 'Go' })
    await userEvent.click(button)
    expect([button.textContent, onclick.mock.calls.length, !!button.closest('.given')]).toEqual([
      '*a1',
      1,
      true,
    ])
    expect(ref.current.contains(button)).toBe(true)
  })

  test('named content, a slot, a callback and a method', async () => {
    const [onMove, ref, ending] = [vi.fn(), { current: null }, createState('!')]
    const panel = (footer) => (
      <Panel
        ref={ref}
        footer={footer}
        row={({ name }) => (
          <Button>
            {name}
            {ending.get()}
          </Button>
        )}
        onMove={onMove}
      />
    )
    const { container, rerender } = await render(panel(<b>foot</b>))
    const button = screen.getByRole('button')
    await userEvent.click(screen.getByRole('link'))
    expect([container.textContent, onMove.mock.calls, ref.current.read()]).toEqual([
      'item!foot',
      [[1, 2]],
      'section',
    ])
    ending.set('?')
    await rerender(panel(null))
    expect([container.querySelector('footer'), button.isConnected, button.textContent]).toEqual([
      null,
      true,
      'item?',
    ])
    await rerender(panel(<b>back</b>))
    expect(container.querySelector('footer').textContent).toBe('back')
  })

  test("a test's own components keep their state, context and boundaries", async () => {
    const Word = createContext('none')
    const Count = withState(0, (count) => {
      if (count.get() > 1) throw new Error('too many')
      return (
        <Button onclick={() => count.update((n) => n + 1)}>
          {useContext(Word)} {count.get()}
        </Button>
      )
    })
    vi.spyOn(console, 'error').mockImplementation(() => {})
    await render(
      <Word.Provider value="clicks">
        <Panel>
          <ErrorBoundary fallback={({ message }) => <Portal>{message}</Portal>}>
            <Count />
          </ErrorBoundary>
        </Panel>
      </Word.Provider>,
    )
    await userEvent.click(screen.getByRole('button'))
    await userEvent.click(await screen.findByRole('button', { name: 'clicks 1' }))
    expect((await screen.findByText('too many')).closest('section')).toBe(null)
    vi.restoreAllMocks()
  })

  test("the library's own state is one, however it is imported", async () => {
    await render(<Message />)
    say(`${Math.random()}`)
    await expect.poll(() => screen.getByRole('status').textContent).toMatch(/^0/)
    say('')
  })
})
