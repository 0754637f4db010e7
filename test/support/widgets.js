import axe from 'axe-core'
import { expect } from 'vitest'

async function expectAccessible(page) {
  await page.evaluate(axe.source)
  const { violations } = await page.evaluate(() => globalThis.axe.run())
  expect(violations.map(({ id, nodes }) => `${id}: ${nodes[0].html}`)).toEqual([])
}

/** Uses the Dialog, the Tabs and the Combobox of an example app with the keyboard alone. */
export async function useWidgets(page) {
  const focused = () =>
    page.evaluate(() => {
      const active = document.activeElement.shadowRoot?.activeElement ?? document.activeElement
      const named = active.labels?.[0] ?? active
      const slotted = named.querySelector('slot')?.assignedNodes() ?? []
      return [named, ...slotted]
        .map((node) => node.textContent)
        .join('')
        .trim()
    })
  const press = async (key, expected) => {
    await page.keyboard.press(key)
    await expect.poll(focused, { message: `focus after ${key}` }).toBe(expected)
  }
  await page.getByText('Rename…').waitFor()
  await expectAccessible(page)

  await press('Tab', 'Rename…')
  await press('Enter', 'Name')
  await expectAccessible(page)
  await press('Tab', 'Save')
  await press('Tab', 'Name')
  await press('Shift+Tab', 'Save')
  await press('Escape', 'Rename…')
  expect(await page.getByRole('dialog').count()).toBe(0)
  await press('Enter', 'Name')
  await press('Tab', 'Save')
  // The host's own button, inside a panel that stops the click.
  await press('Enter', 'Rename…')
  await page.getByText('Saved 1 times').waitFor()

  await press('Tab', 'About')
  await press('ArrowLeft', 'Likes')
  await press('ArrowRight', 'About')
  await press('End', 'Likes')
  await page.getByRole('tab', { name: 'Likes', selected: true }).waitFor()
  await press('Tab', '0 likes')
  await press('Tab', '0 likes')
  await press('Space', '1 likes')

  await press('Tab', 'Fruit')
  await page.keyboard.type('apr', { delay: 5 })
  await page.keyboard.press('Backspace')
  await expect
    .poll(() => page.getByRole('option').allTextContents())
    .toEqual(['Apple', 'Apricot', 'Grape'])
  for (const key of ['ArrowUp', 'ArrowDown', 'ArrowDown']) await press(key, 'Fruit')
  const active = page.getByRole('option', { name: 'Apricot', selected: true })
  expect(await active.getAttribute('id')).toBe(
    await page.getByRole('combobox').getAttribute('aria-activedescendant'),
  )
  await expectAccessible(page)
  await press('Enter', 'Fruit')
  await page.getByText('Value: Apricot').waitFor()
  await press('ArrowDown', 'Fruit')
  await page.getByRole('listbox').waitFor()
  await press('Escape', 'Fruit')
  await page.getByRole('combobox', { expanded: false }).waitFor()
  expect(await page.getByRole('combobox').inputValue()).toBe('Apricot')
}
