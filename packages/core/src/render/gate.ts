import type { Job, Phase, Renderable } from './scheduler'

/** How a root that a host embeds keeps in step with that host, and with the trees around it. */
export interface Gate {
  /** How many components lie around the root, in other trees. */
  readonly depth: number
  /** The host has yet to put the root in the page. */
  readonly isMounting: boolean
  /** Keeps a job until one of its phase may run, and then calls `resume`. Returns false if it may now. */
  hold(held: [phase: Phase, resume: () => void, job?: Job]): boolean
  /** Takes the place of `queueRender`. */
  schedule(instance: Renderable): void
}

/** The gate of the root that a job belongs to. */
export function gateOf(job: object): Gate | undefined {
  return (job as { owner?: { host?: { gate?: Gate } } }).owner?.host?.gate
}
