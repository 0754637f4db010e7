/** @jsxImportSource vdtree-logic */
import { createContext } from 'vdtree'
import { Parallel, run, usePubSub, type Children } from 'vdtree-logic'

declare module 'vdtree-logic' {
  interface Words {
    send: (props: { text: string }) => Promise<number>
  }
  interface Variables {
    user: { name: string }
  }
}

const Price = async ({ id }: { id: string }) => id.length
const Each = ({ children }: { children: Children<string> }) => children('a')
function* Steps() {
  const price: number = yield <Price id="a" />
  usePubSub<{ paid: number }>().publish('paid', price)
  return price > 1
}
const Locale = createContext('en')

export const right: Promise<unknown[]> = run(
  <>
    <Price id="a" exports={(price) => ({ price: price.toFixed() })} scope="*" onError={<Steps />}>
      {(price) => price.toFixed()}
      <Price $id />
    </Price>
    <Parallel>
      <Price $user={({ name }) => ({ id: name })} />
      <Steps>{(isHigh) => isHigh.valueOf()}</Steps>
    </Parallel>
    <Each>{(text) => <send text={text.trim()} />}</Each>
    <Locale.Provider value="nb">{() => 1}</Locale.Provider>
  </>,
)

export const wrong = [
  // @ts-expect-error a required prop is missing
  <Price />,
  // @ts-expect-error a prop has the wrong type
  <Price id={1} />,
  // @ts-expect-error the parent's result is a number
  <Price id="a">{(price) => price.trim()}</Price>,
  // @ts-expect-error the variable has no such member
  <Price $user={({ age }) => ({ id: age })} />,
  // @ts-expect-error there is no such word
  <receive />,
  // @ts-expect-error the word's prop has the wrong type
  <send text={1} />,
]
