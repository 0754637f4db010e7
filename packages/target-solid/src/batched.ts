import { Place, type Embedder } from 'vdtree-embedding'
import { queueJob } from 'vdtree/target'
import { createTrigger, isTwo } from './version'

type Scheduled = Parameters<Place['schedule']>[0]

/** A render is over, and Solid is running the effects of the content that it has shown. */
let isInEffects = false

/** A place whose own renders join Solid's batches. */
export class BatchedPlace extends Place {
  constructor(
    host: Embedder,
    private readonly batch: (render: () => void) => void,
  ) {
    super(host)
  }

  /** Its refs and layout effects are being run out of turn. What they write must still wait for its other effects. */
  holdRenders(): void {
    this.hasRefs = true
    queueJob('layout', { run: () => ((this.hasRefs = false), this.resume()) })
  }

  override schedule(instance?: Scheduled): void {
    // As after a layout effect, the effects that are due come first.
    if (isInEffects && instance) return queueJob('layout', { run: () => this.schedule(instance) })
    super.schedule(instance)
    // A write makes Solid 2 queue its flush, which then comes straight after ours.
    if (isTwo()) createTrigger().pull()
  }

  protected override rerender(instance?: Scheduled): void {
    try {
      this.batch(() => (super.rerender(instance), (isInEffects = true)))
    } finally {
      isInEffects = false
    }
  }
}
