// Stands in for a shop's server. These are the flow's words, so a test could give it others.

import type { Card } from './state'

export interface Cart {
  items: number
  total: number
}

const wait = (milliseconds: number): Promise<void> =>
  new Promise((resolve) => setTimeout(resolve, milliseconds))

export const shop = {
  customer: async (): Promise<string> => (await wait(300), 'Ada'),
  cart: async (): Promise<Cart> => (await wait(400), { items: 3, total: 42 }),
  async charge({
    card,
    amount,
    attempt,
  }: {
    card: Card
    amount: number
    attempt: number
  }): Promise<string> {
    await wait(400)
    if (card === 'declined') throw new Error('The card was declined')
    if (card === 'flaky' && attempt < 3)
      throw new DOMException('The bank timed out', 'TimeoutError')
    return `€${amount}`
  },
}

type Shop = typeof shop

declare module 'vdtree-logic' {
  interface Words {
    customer: Shop['customer']
    cart: Shop['cart']
    charge: Shop['charge']
  }
  interface Variables {
    card: Card
    name: string
    cart: Cart
    paid: string
  }
}
