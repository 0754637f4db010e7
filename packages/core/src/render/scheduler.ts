/** Something that can render itself again. */
export interface Renderable {
  readonly depth: number
  rerender(): void
}

/** Work that follows a render. All the `prepare`s of a phase run before its first `run`. */
export interface Job {
  prepare?(): void
  run(): void
}

/** The phases after a render, in order: refs and fields, layout effects, effects. */
export type Phase = 'attach' | 'layout' | 'passive'

let renders: Renderable[] = []
const jobs: Record<Phase, [Job, number][]> = { attach: [], layout: [], passive: [] }
/** What completes the page for changes that no job has announced. */
export const beforeLayout: Set<() => void> = new Set()
const uncaught: unknown[] = []
/** The depth of the component that started the running render. */
let origin = 0
let batches = 0
let working = false
let microtaskQueued = false
let timerSet = false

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
  renders.push(item)
  requestFlush()
}

/** Runs `job` in the given phase of the next flush. The passive phase waits for a later task. */
export function queueJob(phase: Phase, job: Job): void {
  jobs[phase].push([job, origin])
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
  const due = jobs[phase].splice(0).sort((a, b) => b[1] - a[1])
  for (const [job] of due) job.prepare?.()
  for (const [job, from] of due) {
    // A root that a job mounts lies inside the job's component, so its effects come first.
    origin = from + 1
    job.run()
  }
  origin = 0
}

function runRenders(): void {
  const due = renders.sort((a, b) => a.depth - b.depth)
  renders = []
  for (const item of due) {
    origin = item.depth
    item.rerender()
  }
  origin = 0
}

/** Does all the queued work but the passive effects, and those too if `passive` is set. */
export function flush(passive = false): void {
  if (working) return
  working = true
  try {
    for (;;) {
      const laidOut = !jobs.attach.length && !jobs.layout.length
      // One render's effects all run before the next render starts. The exception is a render that
      // a render asked for: an ErrorBoundary or a Suspense must replace content before its effects run.
      if (laidOut && jobs.passive.length && (passive || renders.length)) runJobs('passive')
      else if (renders.length) runRenders()
      else if (laidOut) break
      else {
        while (jobs.attach.length) runJobs('attach')
        for (const finish of beforeLayout) finish()
        runJobs('layout')
      }
    }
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
  working = true
  try {
    work()
  } finally {
    working = wasWorking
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
  flush(true)
  throwUncaught()
}
