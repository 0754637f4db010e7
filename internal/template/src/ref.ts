// The ref of a template's element, with none of what an ordinary element's attachment needs.

import { setRef } from 'vdtree-rules'
import { queueJob, type Instance, type Props } from 'vdtree/target'
import type { Attached } from './types'

export class RefAttachment implements Attached {
  readonly isRefAlone = true
  private wanted: unknown
  private ref: unknown
  private unset: (() => void) | undefined

  constructor(
    private readonly element: Element,
    private readonly owner: Instance,
  ) {}

  update({ ref }: Props): void {
    if (ref !== this.ref) this.release()
    this.wanted = ref
    if (ref !== this.ref) queueJob('attach', this)
  }

  run(): void {
    if (this.wanted !== this.ref)
      this.owner.attempt(() => (this.unset = setRef((this.ref = this.wanted), this.element)))
  }

  release(): void {
    const { unset } = this
    this.wanted = this.ref = this.unset = undefined
    if (unset) this.owner.attempt(unset)
  }
}

/** For an ordinary node in a template's place: a ref that stays is not set again. */
export function withRest(ref: Attached, rest: Attached): Attached {
  return {
    update(props, fromServer) {
      rest.update({ ...props, ref: undefined }, fromServer)
      ref.update(props)
    },
    release() {
      rest.release()
      ref.release()
    },
  }
}
