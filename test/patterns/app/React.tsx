import {
  Beside,
  Box,
  Button,
  Camel,
  Card,
  Check,
  Chosen,
  Counted,
  Disclosure,
  Entries,
  Grouped,
  Input,
  Link,
  Lower,
  Maybe,
  Merged,
  Named,
  Outer,
  Panel,
  Pick,
  Steps,
  Tally,
  Text,
  ThemeProvider,
  Trigger,
  useCounter,
  useDouble,
  useTheme,
  WithIcon,
} from 'my-ui/react'
import { memo, useRef, useState } from 'react'
import type {
  ChangeEvent,
  ComponentProps,
  ComponentRef,
  CSSProperties,
  KeyboardEvent,
  MouseEvent,
} from 'react'
import { Controller, useForm } from 'react-hook-form'
import { digitsOf, log, users } from './log'

function Icon({ className, size }: { className: string; size: number }) {
  const [text] = useState('icon')
  return <svg className={className} width={size} aria-label={text} />
}
const MemoIcon = memo(Icon)

const RouterLink = ({ to, ...rest }: ComponentProps<'a'> & { to: string }) => (
  <a href={to} {...rest} />
)

const Spread = (props: ComponentProps<'div'>) => <Box {...props} />

function Themed() {
  const { count, add } = useCounter(useDouble(1))
  return (
    <button id="themed" onClick={add}>
      {useTheme()} {count}
    </button>
  )
}

function HookForm() {
  const { register, control, handleSubmit, setValue } = useForm({
    defaultValues: { first: 'a', bound: 'b', code: '', isOn: true },
  })
  const [renders, setRenders] = useState(0)
  return (
    <form id="hook-form" onSubmit={handleSubmit((data) => log(JSON.stringify(data)))}>
      <Input {...register('first')} />
      <Text {...register('bound')} />
      <Input type="checkbox" {...register('isOn')} />
      <Controller
        name="code"
        control={control}
        render={({ field }) => (
          <Text {...field} onChange={(event) => field.onChange(digitsOf(event.target.value))} />
        )}
      />
      <button type="button" onClick={() => (setValue('bound', 'set'), setRenders(renders + 1))}>
        Set
      </button>
      <Button type="submit">Send</Button>
    </form>
  )
}

function Fields() {
  const [digits, setDigits] = useState('')
  const [kept, setKept] = useState('')
  const [text, setText] = useState<string>()
  const [isOn, setOn] = useState(false)
  const [isOpen, setOpen] = useState(false)
  const [saved, setSaved] = useState('first')
  const [option, setOption] = useState('a')
  const onDigits = (event: ChangeEvent<HTMLInputElement>) => (
    log('edit', event.target.value),
    setDigits(digitsOf(event.target.value))
  )
  return (
    <>
      <Counted id="digits" value={digits} onChange={onDigits} />
      <Input id="starts" value="a" />
      <Input
        id="refused"
        type="checkbox"
        checked={false}
        onChange={(event) => log('box', event.target.checked)}
      />
      {['a', 'b'].map((value) => (
        <Input
          key={value}
          id={`radio-${value}`}
          type="radio"
          name="radio"
          checked={value === 'a'}
          onChange={() => log('radio', value)}
        />
      ))}
      <Text id="default" defaultValue="ab" onValueChange={log} />
      <Check id="default-box" defaultChecked />
      <Maybe id="maybe" value={text} onValueChange={setText} />
      <Check id="check" checked={isOn} onCheckedChange={setOn} />
      <Disclosure open={isOpen} onOpenChange={setOpen} />
      <output id="bound">{`${text} ${isOn} ${isOpen}`}</output>
      <form id="reset" action={(data) => setSaved(`${data.get('saved')}!`)}>
        <Text id="kept" value={kept} onValueChange={setKept} />
        <Input id="kept-plain" value={digits} onChange={onDigits} />
        <Input id="saved" name="saved" defaultValue={saved} />
        <Button id="submit">Submit</Button>
        <Button id="other" formAction={() => log('other action')}>
          Other
        </Button>
        <output>{kept}</output>
      </form>
      <Chosen value={option} options={[option]} onValueChange={setOption} />
      <button id="choose" onClick={() => setOption('b')} />
      <Spread
        id="around"
        onFocus={() => log('focus')}
        onBlur={() => log('blur')}
        onChange={() => log('change')}
      >
        <input />
      </Spread>
      <HookForm />
    </>
  )
}

const style: CSSProperties = { left: 2 }

export function App() {
  const [theme, setTheme] = useState('light')
  const [people, setPeople] = useState(users)
  const panel = useRef<ComponentRef<typeof Panel>>(null)
  const tally = useRef<ComponentRef<typeof Tally>>(null)
  const onClick = (event: MouseEvent<HTMLButtonElement>) => log('click', event.currentTarget.id)
  const onKeyDown = (event: KeyboardEvent) => log('key', event.key)
  const chip = { className: 'given', style, tabIndex: 3, onClick, onKeyDown }
  return (
    <>
      <Lower id="lower" {...chip} />
      <Camel id="camel" {...chip} />
      <Named id="named" {...chip} />
      <Beside id="beside" {...chip} />
      <Merged id="merged" {...chip} />
      <Outer id="outer" {...chip} />
      <Button
        id="event"
        onClick={(event) => {
          event.persist()
          event.preventDefault()
          log(
            event.nativeEvent === event,
            event instanceof PointerEvent,
            event.isDefaultPrevented(),
            event.isPropagationStopped(),
            event.offsetX >= 0,
          )
        }}
      />
      <Fields />
      <p id="parts">
        <Steps.Root current={Steps.FIRST}>
          <Steps.Item step={1} />
          <Steps.Item step={2} />
        </Steps.Root>
        <Grouped.Head />
        <Grouped.more.Foot />
        <Card.Title />
        {Grouped.gap}
      </p>
      <Card>card</Card>
      <p id="icons">
        <WithIcon icon={Icon} />
        <Entries entries={[{ icon: MemoIcon, note: (size) => <b>{size}</b> }]} />
      </p>
      <Link id="link" as={RouterLink} to="#there" className="given" onClick={() => log('link')}>
        There
      </Link>
      <p id="lent">
        <Trigger>
          <button id="mine" className="mine" title="mine" onClick={() => log('mine')} />
        </Trigger>
      </p>
      <p id="lent-to-ours">
        <Trigger>
          <Merged id="ours" />
        </Trigger>
      </p>
      <p id="pick">
        <Pick
          items={people}
          row={(user) => <b>{user.age}</b>}
          onPick={(user) => setPeople([{ ...user, age: user.age + 1 }])}
        />
      </p>
      <ThemeProvider theme={theme}>
        <Themed />
      </ThemeProvider>
      <button id="darken" onClick={() => setTheme('dark')} />
      <Panel ref={panel} />
      <Tally ref={tally} />
      <button
        id="call"
        onClick={() => (panel.current?.open('open'), panel.current?.focus(), tally.current?.add())}
      />
    </>
  )
}
