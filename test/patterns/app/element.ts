import 'my-ui/element'
import { log, users } from './log'

const pick = document.querySelector('my-ui-pick')!
pick.items = users
pick.row = (user) =>
  Object.assign(document.createElement('b'), { textContent: Reflect.get(user, 'age') })
pick.addEventListener(
  'pick',
  ({ detail }) =>
    (pick.items = [Object.assign({}, detail, { age: Reflect.get(detail, 'age') + 1 })]),
)

document.getElementById('mine')!.onclick = () => log('mine')
document.getElementById('call')!.onclick = () => {
  const panel = document.querySelector('my-ui-panel')!
  panel.open('open')
  panel.focus()
  document.querySelector('my-ui-tally')!.add()
}
