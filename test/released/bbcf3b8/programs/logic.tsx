/** @jsxImportSource vdtree-logic */
import { Parallel, run, type Children } from 'vdtree-logic'

const GetName = async ({ id }: { id: number }) => (id === 1 ? 'Ada' : 'Grace')
const Greet = ({ name, word }: { name: string; word: string }) => `${word}, ${name}`
const Twice = async ({ children }: { children: Children<string> }) => [
  await children('Hello'),
  await children('Goodbye'),
]

const [, greetings] = await run<[unknown, string[]]>(
  <>
    <Parallel>
      <GetName id={1} exports="name" />
      <GetName id={2} exports="other" />
    </Parallel>
    <Twice>{(word) => <Greet $name word={word} />}</Twice>
  </>,
)
console.log(greetings.join('. ')) // Hello, Ada. Goodbye, Ada
