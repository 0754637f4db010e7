// A built library's elements in a plain form. Most cases run on native controls too, which say what is right.
import axe from 'axe-core'
import { rmSync } from 'node:fs'
import { afterAll, afterEach, beforeAll, describe, expect, test } from 'vitest'
import { launchChromium } from '../scripts/chromium.js'
import { packLibrary, workFolder } from './support/consumer.js'
import { writeFiles } from './support/samples.js'
import { openPage, serveFolder } from './support/site.js'

const work = workFolder('forms')
let browser, site, page

beforeAll(async () => {
  await packLibrary('test/patterns/library', work, '--targets', 'element')
  ;[browser, site] = [
    await launchChromium(),
    await serveFolder(work, { 'cache-control': 'no-store' }),
  ]
})
afterEach(async () => {
  await page.close()
  expect(page.problems).toEqual([])
})
afterAll(async () => {
  await browser?.close()
  site?.stop()
  rmSync(work, { recursive: true, force: true })
})

/** Opens a page whose forms note what they would submit, in `posts`. */
async function open(html) {
  writeFiles(work, {
    'index.html': `<!doctype html><link rel="icon" href="data:,">${html}
      <script type="module">
        import './package/element/index.js'
        window.posts = []
        window.entries = (form, button) => new URLSearchParams(new FormData(form, button)).toString()
        addEventListener('submit', (event) => (event.preventDefault(), posts.push(entries(event.target, event.submitter))))
      </script>`,
    'other.html': '<link rel="icon" href="data:,">Other',
  })
  page = await openPage(browser)
  await page.goto(site.url)
}

const posts = () => page.evaluate('posts.splice(0)')
const entries = () => page.evaluate('entries(document.forms[0])')
const inner = (id) =>
  page
    .locator(`:is(input, button, select)#${id}`)
    .or(page.locator(`#${id}`).locator('input, button, select'))

const element =
  (name) =>
  (attributes, content = '') =>
    `<my-ui-${name} ${attributes}>${content}</my-ui-${name}>`
const input = (attributes) => `<input ${attributes}>`
const KINDS = {
  native: {
    text: input,
    box: (rest) => input(`type="checkbox" ${rest}`),
    button: (rest, text) => `<button ${rest}>${text}</button>`,
  },
  bound: { text: element('text'), box: element('check'), button: element('button') },
  unbound: {
    text: element('input'),
    box: (rest) => element('input')(`type="checkbox" ${rest}`),
    button: element('button'),
  },
}

describe.each(Object.entries(KINDS))('%s controls', (_, { text, box, button }) => {
  test('a button submits with its own name and value, and not once a listener has prevented it', async () => {
    await open(
      `<form>${text('id="q" name="q" value="a"')}${button('id="go" type="submit" name="do" value="go"', 'Go')}${button('id="no" type="button"', 'No')}</form>`,
    )
    await inner('go').click()
    await inner('no').click()
    await page.evaluate('go.click()')
    expect(await posts()).toEqual(['q=a&do=go', 'q=a&do=go'])
    await page.evaluate("document.addEventListener('click', (event) => event.preventDefault())")
    await inner('go').click()
    expect(await posts()).toEqual([])
  })

  test('a button submits a form that it names, also if the click is stopped, and can skip validation', async () => {
    await open(
      `<form id="f">${text('name="q" required')}</form><p onclick="event.stopPropagation()">${button('id="go" form="f"', 'Go')}${button('id="draft" form="f" formnovalidate', 'Draft')}</p>`,
    )
    await inner('go').click()
    expect(await posts()).toEqual([])
    await inner('draft').click()
    expect(await posts()).toEqual(['q='])
  })

  test('Enter in any field clicks the first submit button, unless that is disabled', async () => {
    await open(
      `<form>${text('id="a" name="a"')}<input id="b" name="b">${button('id="go" name="do" value="1"', 'Go')}<button name="do" value="2">Other</button></form>`,
    )
    await inner('a').pressSequentially('x\n')
    await inner('b').press('Enter')
    await page.evaluate('go.disabled = true')
    await inner('a').press('Enter')
    await inner('b').press('Enter')
    expect(await posts()).toEqual(['a=x&b=&do=1', 'a=x&b=&do=1'])
  })

  test('with no button, Enter submits a form that has one field, and not one that has two', async () => {
    await open(
      `<form>${text('id="a" name="a"')}</form><form>${text('id="b"')}<input id="c"></form>`,
    )
    for (const id of ['a', 'b', 'c']) await inner(id).press('Enter')
    expect(await posts()).toEqual(['a='])
  })

  test('a checkbox posts its value, or on, and only while it is ticked', async () => {
    await open(
      `<form>${box('id="ham" name="with" value="ham"')}${box('name="with" value="egg" checked')}${box('name="ok" checked')}</form>`,
    )
    expect(await entries()).toBe('with=egg&ok=on')
    await inner('ham').click()
    expect([await entries(), await page.evaluate('ham.checked')]).toEqual([
      'with=ham&with=egg&ok=on',
      true,
    ])
  })

  test('name, disabled, required, value and checked act as soon as they are set', async () => {
    await open(`<form>${text('id="a" name="a" value="1"')}${box('id="b" name="b"')}</form>`)
    await inner('a').fill('typed')
    const steps = ['a.name = "c"', 'a.value = "1"', 'b.checked = true', 'a.disabled = true']
    const results = []
    for (const step of steps)
      results.push(await page.evaluate(`${step}; entries(document.forms[0])`))
    expect(results).toEqual(['c=typed', 'c=1', 'c=1&b=on', 'b=on'])
    expect([await inner('a').isDisabled(), await inner('a').inputValue()]).toEqual([true, '1'])
    expect(
      await page.evaluate(
        'b.checked = false; b.required = true; [b.checkValidity(), a.name, a.disabled]',
      ),
    ).toEqual([false, 'c', true])
  })

  test('a reset button goes back to the attributes', async () => {
    await open(
      `<form>${text('id="a" name="a" value="1"')}${box('id="b" name="b" checked')}${button('id="undo" type="reset"', 'Undo')}</form>`,
    )
    await inner('a').fill('typed')
    await inner('b').click()
    await inner('undo').click()
    expect([await entries(), await inner('a').inputValue(), await inner('b').isChecked()]).toEqual([
      'a=1&b=on',
      '1',
      true,
    ])
  })

  test('a form hears input and change, once each, with the new value in place', async () => {
    await open(
      `<form oninput="posts.push('input ' + event.target.value)" onchange="posts.push('change ' + entries(this))">${text('id="a" name="a"')}</form>`,
    )
    await inner('a').pressSequentially('x')
    await page.keyboard.press('Tab')
    expect(await posts()).toEqual(['input x', 'change a=x'])
  })

  test('a disabled fieldset disables its fields and its buttons', async () => {
    await open(
      `<form><fieldset disabled>${text('id="a" name="a"')}${button('id="go"', 'Go')}</fieldset></form>`,
    )
    await page.evaluate('go.click()')
    expect([
      await entries(),
      await posts(),
      await inner('a').isDisabled(),
      await inner('go').isDisabled(),
    ]).toEqual(['', [], true, true])
  })

  test('a custom message makes it invalid until it is cleared', async () => {
    await open(`<form>${text('id="a" value="abc"')}</form>`)
    const after = (message) =>
      page.evaluate(
        `a.setCustomValidity('${message}'); [document.forms[0].checkValidity(), a.validationMessage]`,
      )
    expect([await after('Taken'), await after('')]).toEqual([
      [false, 'Taken'],
      [true, ''],
    ])
    expect(
      await page.evaluate(
        'a.setSelectionRange(1, 2); [a.selectionStart, a.form === document.forms[0]]',
      ),
    ).toEqual([1, true])
  })

  test('labels and ARIA attributes name and describe the control, and follow', async () => {
    await open(`<label for="a">City</label>${text('id="a"')}<label>Town ${text('id="b"')}</label>${text('id="c" aria-label="Street"')}
      <p id="note">Number</p>${text('id="d" aria-labelledby="note"')}${button('id="e" aria-label="Close" aria-pressed="true"', '×')}<label>${box('id="f"')} Agree</label>`)
    const count = (role, name, more) => page.getByRole(role, { name, exact: true, ...more }).count()
    for (const name of ['City', 'Town', 'Street', 'Number'])
      expect(await count('textbox', name), name).toBe(1)
    expect([
      await count('button', 'Close', { pressed: true }),
      await count('checkbox', 'Agree'),
    ]).toEqual([1, 1])
    await page.evaluate(axe.source)
    const { violations } = await page.evaluate(
      "axe.run({ runOnly: ['cat.aria', 'cat.forms', 'cat.name-role-value'] })",
    )
    expect(violations.map(({ id }) => id)).toEqual([])

    await page.evaluate(
      "document.querySelector('label').textContent = 'Place'; c.setAttribute('aria-label', 'Road'); e.removeAttribute('aria-label')",
    )
    expect([
      await count('textbox', 'Place'),
      await count('textbox', 'Road'),
      await count('button', '×'),
    ]).toEqual([1, 1, 1])
    expect(await page.evaluate("c.getAttribute('aria-label')")).toBe('Road')
  })

  test('a click on a label focuses a field, and ticks a box once', async () => {
    await open(
      `<label for="a">City</label>${text('id="a"')}<label>${box('id="b"')} <span>Agree</span></label>`,
    )
    await page.getByText('City').click()
    await page.keyboard.type('x')
    await page.getByText('Agree').click()
    expect([await inner('a').inputValue(), await inner('b').isChecked()]).toEqual(['x', true])
    await inner('b').click()
    expect(await inner('b').isChecked()).toBe(false)
  })

  test('what was entered is there after Back', async () => {
    await open(`<form>${text('id="a" name="a"')}${box('id="b" name="b"')}</form>`)
    await inner('a').fill('typed')
    await inner('b').click()
    await page.goto(`${site.url}other.html`)
    await page.goBack()
    await expect.poll(entries).toBe('a=typed&b=on')
    expect(await inner('a').inputValue()).toBe('typed')
  })
})

test.each([
  ['native', input],
  ['our', element('input')],
])('%s radios are one group, for clicks, arrow keys and required', async (_, radio) => {
  await open(
    `<form>${['a', 'b'].map((id) => radio(`type="radio" name="r" required id="${id}" value="${id}"`)).join('')}<input type="radio" name="r" id="c" value="c"></form>`,
  )
  const state = async () => [
    await entries(),
    await page.evaluate('document.forms[0].checkValidity()'),
  ]
  expect(await state()).toEqual(['', false])
  await inner('a').click()
  expect(await state()).toEqual(['r=a', true])
  await page.keyboard.press('ArrowDown')
  expect([await state(), await inner('a').isChecked()]).toEqual([['r=b', true], false])
  await inner('c').click()
  expect(await state()).toEqual(['r=c', true])
  await page.evaluate('a.checked = true')
  expect(await state()).toEqual(['r=a', true])
})

test('an array is there after Back', async () => {
  await open(`<form>${element('many')('id="a" name="a" value="[]"')}</form>`)
  await inner('a').selectOption(['a', 'c'])
  await page.goto(`${site.url}other.html`)
  await page.goBack()
  await expect.poll(entries).toBe('a=a&a=c')
  expect(await inner('a').evaluate(({ selectedOptions }) => selectedOptions.length)).toBe(2)
})

test('a control with no native field inside posts its value, and says that it has changed', async () => {
  await open(
    `<form onchange="posts.push(entries(this))">${element('stars')('id="a" name="a" value="2"')}</form>`,
  )
  await inner('a').click()
  expect(await posts()).toEqual(['a=3'])
})

test('an element that is put back has its state, its field and its ref', async () => {
  await open(
    `<main>${element('beside')('id="a"')}${element('text')('id="b"')}${element('panel')('id="c"')}</main>`,
  )
  await inner('a').click()
  await inner('b').fill('typed')
  await page.evaluate("c.open('open'); window.away = document.querySelector('main'); away.remove()")
  await page.evaluate("away.children[1].value += ' more'; document.body.append(away)")
  await inner('a').click()
  await page.evaluate('c.focus()')
  expect([
    await inner('a').textContent(),
    await inner('b').inputValue(),
    await page.locator('#panel:focus').getAttribute('placeholder'),
  ]).toEqual(['2', 'typed more', 'open'])
})
