import { LENT } from 'vdtree-rules'
import { unhidden, type Props } from 'vdtree/target'
import { useLoan } from './loan'
import { firstElement, type Range } from './range'

/** `AsChild` for guests. */
export interface Lending {
  use(lent: Props, range: () => Range): void
  /** A server has printed the guest, with what is lent. */
  adopt(lent: Props, range: Range): void
}

/** `borrower` can choose another element to get the props than the guest's first. */
export function createLending(borrower?: (element: Element) => Element | undefined): Lending {
  function find(range: Range): [parent: Node | null, element: Element | undefined] {
    const first = firstElement(range)
    const element = (first && borrower?.(first)) ?? first
    return [unhidden(element === first ? range[0] : element!).parentNode, element]
  }
  return {
    use: (lent, range) => useLoan(lent, () => find(range())),
    adopt: (lent, range) =>
      Object.keys(lent).length && Object.assign(find(range)[1] ?? {}, { [LENT]: true }),
  }
}
