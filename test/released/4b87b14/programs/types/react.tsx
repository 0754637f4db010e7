/** @jsxImportSource react */
import { useRef } from 'react'
import { h, type Ref } from 'vdtree'
import ReactWrapper, { fromReact, toReactComponent, toReactElement } from 'vdtree-react'
import { Card, Counter, Greeter } from './components.js'

const ReactCard = toReactComponent(Card)
const ReactGreeter = toReactComponent(Greeter)
const Field = toReactComponent(({ ref }: { ref?: Ref<HTMLInputElement> }) => h('input', { ref }))
const Badge = fromReact(({ count }: { count: number }) => <b>{count}</b>)

export const right = (
  <div className="react">
    <ReactWrapper dom={Greeter} props={{ name: 'a' }} />
    <ReactWrapper dom={Counter} />
    <ReactWrapper dom={h('p')} />
    <ReactWrapper dom={Card} props={{ footer: <b /> }}>
      <i />
    </ReactWrapper>
    <ReactCard footer={<b />}>
      <ReactGreeter name="a" />
    </ReactCard>
    <Field ref={useRef<HTMLInputElement>(null)} />
    {toReactElement(h(Badge, { count: 1 }))}
  </div>
)

export const wrong = [
  // @ts-expect-error the name is a string
  <ReactWrapper dom={Greeter} props={{ name: 1 }} />,
  // @ts-expect-error the props are missing
  <ReactWrapper dom={Greeter} />,
  // @ts-expect-error no such prop
  <ReactWrapper dom={Counter} props={{ stpe: 1 }} />,
  // @ts-expect-error the name is missing
  <ReactGreeter />,
  // @ts-expect-error the count is a number
  h(Badge, { count: '1' }),
]
