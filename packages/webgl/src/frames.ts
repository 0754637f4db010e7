// The one frame loop. It runs only while there is something to do.

import { useLayoutEffect, useRef } from 'vdtree'
import { useReport } from './report'
import { fail } from './values'

type Job = (time: number) => void

const animations = new Set<Job>()
const jobs = new Set<Job>()
const draws = new Set<() => void>()
let isRequested = false

function runEach(all: Set<Job>, time: number, isOnce: boolean): void {
  // What is added meanwhile waits for the next frame.
  for (const job of [...all]) {
    if (!(isOnce ? all.delete(job) : all.has(job))) continue
    try {
      job(time)
    } catch (error) {
      reportError(error)
    }
  }
}

function requestFrame(): void {
  // A server has no frames.
  if (isRequested || typeof requestAnimationFrame !== 'function') return
  isRequested = true
  requestAnimationFrame((time) => {
    runEach(animations, time, false)
    runEach(jobs, time, true)
  })
  // Two callbacks, since microtasks run between them: a host renders what the first has written before the second draws.
  requestAnimationFrame((time) => {
    runEach(draws, time, true)
    isRequested = false
    if (animations.size || jobs.size || draws.size) requestFrame()
  })
}

/** Calls `draw` at the end of the next frame. */
export function requestDraw(draw: () => void): void {
  draws.add(draw)
  requestFrame()
}

/** Calls `job` once in the next frame, before anything is drawn, however often it is asked for. The result cancels it. */
export function requestJob(job: (time: number) => void): () => void {
  if (typeof requestAnimationFrame === 'function') jobs.add(job)
  requestFrame()
  return () => void jobs.delete(job)
}

/**
 * Calls `callback` in every frame, or every nth, before anything is drawn. It gets the time, and how
 * much has passed since its last call, in milliseconds.
 *
 * @example
 * useAnimationFrame((time) => getContext(world).update({ time }))
 */
export function useAnimationFrame(
  callback: (time: number, elapsed: number) => void,
  everyNth = 1,
): void {
  if (!Number.isInteger(everyNth) || everyNth < 1)
    fail(`everyNth is a whole number from 1 up, not ${everyNth}`)
  const report = useReport()
  const latest = useRef(callback)
  useLayoutEffect(() => void (latest.current = callback))
  useLayoutEffect(() => {
    let frame = 0
    let last: number | undefined
    function animate(time: number): void {
      if (frame++ % everyNth) return
      try {
        latest.current(time, time - (last ?? time))
        last = time
      } catch (error) {
        animations.delete(animate)
        report(error)
      }
    }
    animations.add(animate)
    requestFrame()
    return () => void animations.delete(animate)
  }, [everyNth])
}
