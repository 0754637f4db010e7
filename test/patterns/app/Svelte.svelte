<script lang="ts">
  import {
    Beside,
    Button,
    Camel,
    Card,
    Check,
    Chosen,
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
    WithIcon,
  } from 'my-ui/svelte'
  import Icon from './Icon.svelte'
  import { digitsOf, log, users } from './log'
  import RouterLink from './RouterLink.svelte'
  import Spread from './Spread.svelte'
  import Themed from './Themed.svelte'

  const chip = {
    class: ['given', { absent: false }],
    style: 'left: 2px',
    tabindex: 3,
    onclick: (event: MouseEvent) => log('click', (event.currentTarget as Element).id),
    onkeydown: (event: KeyboardEvent) => log('key', event.key),
  }
  let digits = $state('')
  let kept = $state('')
  let text = $state<string>()
  let isOn = $state(false)
  let isOpen = $state(false)
  let option = $state('a')
  let theme = $state('light')
  let people = $state(users)
  let isAttached = $state(true)
  let element = $state<HTMLButtonElement>()
  let panel: Panel
  let tally = $state<Tally>()

  const note = (text: string) => (node: Element) => {
    log('attach', node.id, text)
    return () => log('detach', text)
  }
</script>

{#snippet size(n: number)}<b>{n}</b>{/snippet}
{#snippet age(user: { name: string; age: number })}<b>{user.age}</b>{/snippet}

<Lower id="lower" {...chip} />
<Camel id="camel" {...chip} />
<Named id="named" {...chip} />
<Beside id="beside" {...chip} />
<Merged id="merged" {...chip} />
<Outer id="outer" {...chip} />
<Input id="digits" bind:value={() => digits, (next) => (digits = digitsOf(next))} />
<Text id="default" defaultValue="ab" onvaluechange={log} />
<Check id="default-box" defaultChecked />
<Maybe id="maybe" bind:value={text} />
<Check id="check" bind:checked={isOn} />
<Disclosure bind:open={isOpen} />
<output id="bound">{`${text} ${isOn} ${isOpen}`}</output>
<form id="reset">
  <Text id="kept" bind:value={kept} defaultValue="default" />
  <Button id="submit" type="reset">Reset</Button>
  <output>{kept}</output>
</form>
<Chosen bind:value={option} options={[option]} />
<button id="choose" aria-label="Choose" onclick={() => (option = 'b')}></button>
<Spread id="around" onclickcapture={() => log('capture')}>
  <Button onclick={() => log('inside')} />
</Spread>
{#if isAttached}
  <Beside id="attached" {@attach note(theme)} bind:ref={element} />
{/if}
<button id="detach" onclick={() => (isAttached = false)}>{element?.id}</button>
<p id="parts">
  <Steps.Root current={Steps.FIRST}>
    <Steps.Item step={1} /><Steps.Item step={2} />
  </Steps.Root><Grouped.Head /><Grouped.more.Foot /><Card.Title />{Grouped.gap}
</p>
<Card>card</Card>
<p id="icons"><WithIcon icon={Icon} /><Entries entries={[{ icon: Icon, note: size }]} /></p>
<Link id="link" as={RouterLink} href="#there" class="given" onclick={() => log('link')}>There</Link>
<p id="lent">
  <Trigger>
    <button id="mine" class={['mine', theme]} title="mine" onclick={() => log('mine')}></button>
  </Trigger>
</p>
<p id="lent-to-ours"><Trigger><Merged id="ours" /></Trigger></p>
<p id="pick">
  <Pick items={people} onPick={(user) => (people = [{ ...user, age: user.age + 1 }])}>
    {#snippet row(user)}<b>{user.age}</b>{/snippet}
  </Pick>
</p>
<p id="rows"><Pick items={people} row={age} /><Pick items={people} row={(user) => user.name} /></p>
<ThemeProvider {theme}><Themed /></ThemeProvider>
<button id="darken" aria-label="Darken" onclick={() => (theme = 'dark')}></button>
<Panel bind:this={panel} />
<Tally bind:this={tally} />
<button
  id="call"
  aria-label="Call"
  onclick={() => (panel.open('open'), panel.focus(), tally?.add())}
></button>
