import { Button, Camel, Lower, Panel, Pick, Steps, Text, useTheme, WithIcon } from 'my-ui/react'
import { createRef } from 'react'
import { users } from './log'

export const wrong = [
  <Pick items={users} onPick={(user) => user.email} />, // wrong
  <Pick items={[1]} />, // wrong
  <Pick items={users} row={(user) => user.email} />, // wrong
  <Camel id="a" />, // wrong
  <Lower id="a" onClick={(event) => event.key} />, // wrong
  <Button type="link" />, // wrong
  <Button style={{ colour: 'red' }} />, // wrong
  <Text defaultValue={1} />, // wrong
  <Steps.Item step="1" />, // wrong
  <WithIcon icon="check" />, // wrong
  <Panel ref={createRef<HTMLElement>()} />, // wrong
  useTheme().toFixed(), // wrong
]

// What a consumer could write before the host's own spellings were known.
export const right = [
  <Lower
    id="a"
    class={{ a: true }}
    onclick={(event: MouseEvent) => event}
    style={{ 'font-size': 2, '--x': 1 }}
  />,
  <Button
    class="a"
    style="top: 0"
    onclick={(event: MouseEvent) => event}
    onClick={(event: MouseEvent) => event}
  />,
]
