// Real input, in any engine.
import { commands, server, userEvent } from 'vitest/browser'

export const engine = server.browser

function click(element, count = 1) {
  element.scrollIntoView({ block: 'nearest' })
  // The cases run in a frame, which may be scaled.
  const [frame, box] = [frameElement, element].map((node) => node.getBoundingClientRect())
  const scale = frame.width / innerWidth
  const at = (side, size) => Math.round(frame[side] + (box[side] + box[size] / 2) * scale)
  return commands.clickAt(at('left', 'width'), at('top', 'height'), count)
}

const keyboard = (text) =>
  commands.pressKeys(text.match(/\{\w+\}|./g).map((key) => key.replace(/^\{(\w+)\}$/, '$1')))

const throughCommands = {
  click,
  dblClick: (element) => click(element, 2),
  keyboard,
  tab: () => keyboard('{Tab}'),
  type: (element, text) => (element.focus(), keyboard(text)),
  // By script, as Playwright does it: the list is a window of the system's.
  selectOptions(select, values) {
    for (const option of select.options) option.selected = [values].flat().includes(option.value)
    select.dispatchEvent(new Event('input', { bubbles: true, composed: true }))
    select.dispatchEvent(new Event('change', { bubbles: true }))
  },
}

export const user = engine === 'chromium' ? userEvent : throughCommands
