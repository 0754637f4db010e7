import { gateOf } from './gate'

/** Something that can render itself again. */
export interface Renderable {
  readonly depth: number
  /** `isSync` is set under `flushSync`, for a host that would render in its own time. */
  rerender(isSync?: boolean): void
}

/** Work that follows a render. All the `prepare`s of a phase run before its first `run`. */
export interface Job {
  prepare?(): void
  run(): void
}

/** The phases after a render, in order: refs and fields, layout effects, effects. */
export type Phase = 'attach' | 'layout' | 'passive'

/** A job, with the depth and the turn of the render that it follows. */
export type Entry = [job: Job, depth: number, turn: number]

const renders: [Renderable, turn: number][] = []
const jobs: Record<Phase, Entry[]> = { attach: [], layout: [], passive: [] }
/** Callbacks that run before the layout effects, for DOM changes that queued no job, such as new options in a `select`. */
export const beforeLayout: Set<() => void> = new Set()
const uncaught: unknown[] = []
/** The depth of the component that started the running render. */
let origin = 0
/** How many renders have been asked for, and which of them is running. */
let turns = 0
let turn = 0
let refine: ((entries: Entry[]) => void) | undefined
/** Set when work is first queued, so that a bundle which queues none of that kind lacks the code. */
let drain: typeof runAll | undefined
let runPhase: typeof runJobs
let batches = 0
let working = false
/** A render outside the queue has asked for another. */
let isUrgent = false
let isSync = false
let microtaskQueued = false
let timerSet = false

/** Only a bundle with effects needs more than the order by depth. */
export function orderJobs(sort: typeof refine): void {
  refine = sort
}

function requestFlush(): void {
  if (microtaskQueued) return
  microtaskQueued = true
  queueMicrotask(() => {
    microtaskQueued = false
    flush()
  })
}

/** Renders `item` with the next flush, after any that are above it. */
export function queueRender(item: Renderable): void {
  drain = runAll
  renders.push([item, ++turns])
  requestFlush()
}

/** Runs `job` in the given phase of the next flush. The passive phase waits for a later task. */
export function queueJob(phase: Phase, job: Job): void {
  enqueue(phase, [job, Math.max(origin, gateOf(job)?.depth ?? 0), turn])
}

function isHeld(phase: Phase, entry: Entry): unknown {
  return gateOf(entry[0])?.hold([phase, () => enqueue(phase, entry), entry[0]])
}

function enqueue(phase: Phase, entry: Entry): void {
  if (isHeld(phase, entry)) return
  drain = runAll
  runPhase = runJobs
  jobs[phase].push(entry)
  if (phase !== 'passive') return requestFlush()
  if (timerSet) return
  timerSet = true
  setTimeout(() => {
    timerSet = false
    flush(true)
  })
}

function runJobs(phase: Phase): void {
  // Children come first, also those that rendered on their own below a parent that did too.
  const due = jobs[phase]
    .splice(0)
    .filter((entry) => !isHeld(phase, entry))
    .sort((a, b) => b[1] - a[1])
  refine?.(due)
  for (const [job] of due) job.prepare?.()
  for (const [job, from] of due) {
    // A root that a job mounts lies inside the job's component, so its effects come first.
    origin = from + 1
    job.run()
  }
  origin = 0
}

function runRenders(): void {
  while (renders.length)
    for (const [item, own] of renders.splice(0).sort((a, b) => a[0].depth - b[0].depth)) {
      origin = item.depth
      turn = own
      item.rerender(isSync)
    }
  origin = 0
  turn = turns
  isUrgent = false
}

function runAll(passive: boolean): void {
  for (;;) {
    const laidOut = !jobs.attach.length && !jobs.layout.length
    // One render's effects all run before the next render starts. The exception is a render that
    // a render asked for: an ErrorBoundary or a Suspense must replace content before its effects run.
    if (laidOut && jobs.passive.length && (passive || renders.length)) runPhase('passive')
    else if (renders.length) runRenders()
    else if (laidOut) break
    else
      do {
        while (jobs.attach.length) runPhase('attach')
        for (const finish of beforeLayout) finish()
        runPhase('layout')
        // A job may have queued more, such as those of a root that it has mounted.
      } while (jobs.layout.length && !isUrgent)
  }
}

/** Does all the queued work but the passive effects, and those too if `passive` is set. */
export function flush(passive = false): void {
  if (working) return
  working = true
  try {
    drain?.(passive)
  } finally {
    working = false
  }
}

/** Runs `work`, and then flushes what it wrote, unless a surrounding batch is going to. */
export function batch(work: () => void): void {
  batches++
  try {
    work()
  } finally {
    if (!--batches) flush()
  }
}

/** Runs a render that was not queued, such as a root's. Nothing is flushed in the middle of it. */
export function renderNow(work: () => void): void {
  const wasWorking = working
  if (jobs.passive.length) flush(true)
  const before = turns
  working = true
  try {
    work()
  } finally {
    working = wasWorking
    isUrgent ||= turns > before
  }
}

/** Lets an error that nobody caught out of `flushSync`, or else reach the page's error handler. */
export function raise(error: unknown): void {
  uncaught.push(error)
  queueMicrotask(throwUncaught)
}

function throwUncaught(): void {
  if (uncaught.length) throw uncaught.shift()
}

/** Runs `work`, if given, and then every pending render and effect, at once. */
export function flushSync(work?: () => void): void {
  work?.()
  if (working) return
  isSync = true
  try {
    flush(true)
  } finally {
    isSync = false
  }
  throwUncaught()
}
