import { autoUpdate, computePosition, flip, offset, shift } from '@floating-ui/dom'
import { AsChild, useLayoutEffect, usePresence, useRef, useState, type Child } from 'vdtree'
import './tooltip.css'

/** Shows `text` over its one child, while that has the pointer or the focus. */
export function Tooltip({ text, children }: { text: string; children?: Child }) {
  const [isOpen, setOpen] = useState(false)
  const anchor = useRef<HTMLElement>(null)
  const tip = useRef<HTMLDivElement>(null)
  const isPresent = usePresence(isOpen, tip)

  useLayoutEffect(() => {
    const [from, box] = [anchor.current, tip.current]
    if (!from || !box) return
    const middleware = [offset(6), flip(), shift({ padding: 4 })]
    return autoUpdate(from, box, async () => {
      const { x, y } = await computePosition(from, box, {
        strategy: 'fixed',
        placement: 'top',
        middleware,
      })
      Object.assign(box.style, { left: `${x}px`, top: `${y}px` })
    })
  }, [isPresent])

  return (
    <>
      <AsChild
        ref={anchor}
        // Not `aria-describedby`, as an id does not reach out of a shadow root.
        aria-description={text}
        onpointerenter={() => setOpen(true)}
        onpointerleave={() => setOpen(false)}
        onfocusin={() => setOpen(true)}
        onfocusout={() => setOpen(false)}
        onkeydown={({ key }) => key === 'Escape' && setOpen(false)}
      >
        {children}
      </AsChild>
      {isPresent && (
        <div ref={tip} class="ui-tooltip" role="tooltip" data-state={isOpen ? 'open' : 'closed'}>
          {text}
        </div>
      )}
    </>
  )
}
