/** @jsxImportSource vdtree-logic */
import { Parallel, run, type Children } from 'vdtree-logic'
import { shop } from './shop'
import { checkout, type Progress } from './state'

const flow = (
  <Say text="Looking up your order…" onError={<Fail />}>
    <Parallel>
      <customer exports="name" />
      <cart exports="cart" />
    </Parallel>
    <Say $cart={({ items }) => ({ text: `Charging for ${items} items…` })} />
    <Retry times={3} exports="paid">
      {(attempt) => <charge $card $cart={({ total }) => ({ amount: total })} attempt={attempt} />}
    </Retry>
    <Say $paid={(paid) => ({ text: `Paid ${paid}.` })} />
    <Say $name={(name) => ({ text: `Thank you, ${name}!` })} status="paid" />
  </Say>
)

export function pay(signal: AbortSignal): Promise<void> {
  return run(flow, { words: shop, scope: { card: checkout.get().card }, signal })
}

function Say({ text, status = 'running' }: { text: string; status?: Progress['status'] }) {
  checkout.update((now) => ({ ...now, status, steps: [...now.steps, text] }))
}

async function Retry({ times, children }: { times: number; children: Children<number> }) {
  for (let attempt = 1; ; attempt++) {
    try {
      return await children(attempt)
    } catch (error) {
      if (attempt === times || (error as Error).name !== 'TimeoutError') throw error
      Say({ text: `${(error as Error).message}. Trying again…` })
    }
  }
}

function Fail({ error }: { error?: Error }) {
  return <Say text={`${error?.message}.`} status="failed" />
}
