import { relative } from 'node:path'

const EVERY = 20_000

/** A Vitest reporter that says where a run is, as one file may take minutes. */
export default class Progress {
  done = 0
  running = new Set()

  onTestRunStart(files) {
    this.files = files.length
    this.left = files.length
    this.timer = setInterval(() => this.print(), EVERY).unref()
  }

  onTestModuleQueued({ moduleId }) {
    this.running.add(relative('.', moduleId))
  }

  onTestCaseResult() {
    this.done++
  }

  onTestModuleEnd({ moduleId }) {
    this.running.delete(relative('.', moduleId))
    this.left--
  }

  onTestRunEnd() {
    clearInterval(this.timer)
  }

  print() {
    const files = `${this.files - this.left} of ${this.files} files`
    console.log(` … ${this.done} tests and ${files} done; in ${[...this.running].join(', ')}`)
  }
}
