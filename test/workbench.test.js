// What the workbench catches of a library with faults that only its consumers would see.
import { readFileSync, rmSync } from 'node:fs'
import { join } from 'node:path'
import { beforeAll, expect, test } from 'vitest'
import { VITEST } from '../scripts/programs.js'
import { workFolder } from './support/consumer.js'
import { ROOT, run } from './support/site.js'

const HYDRATED = [
  'Server HTML',
  ...['React', 'Svelte', 'Vue', 'Solid', 'Angular'].map((name) => `${name}, hydrated`),
]
const ALL = ['Vanilla', 'React', 'Svelte', 'Vue', 'Solid', 'Angular', 'Custom element', ...HYDRATED]
const FAULTS = ['slicing', 'two arguments', 'random', 'warning']

let results

beforeAll(async () => {
  const work = workFolder('workbench')
  const report = join(work, 'report.json')
  await run(
    join(ROOT, 'test/workbench'),
    'node',
    VITEST,
    'run',
    '--reporter=json',
    `--outputFile=${report}`,
  ).catch(() => {})
  results = JSON.parse(readFileSync(report)).testResults[0].assertionResults
  rmSync(work, { recursive: true })
})

const hostsOf = (name, status) =>
  results
    .filter((one) => one.title === name && one.status === status)
    .map(({ ancestorTitles: [host] }) => host)
    .sort()

test('a group that slices its children fails where they are a slot, and one with a collection passes in all', () => {
  expect(hostsOf('slicing', 'passed')).toEqual([
    'React',
    'React, hydrated',
    'Server HTML',
    'Vanilla',
  ])
  expect(hostsOf('slicing', 'failed')).toEqual(expect.arrayContaining(['Svelte', 'Vue']))
  expect(hostsOf('collection', 'passed')).toEqual(ALL.toSorted())
})

test('a slot with two arguments fails in Vue', () => {
  expect(hostsOf('two arguments', 'failed')).toEqual(['Vue', 'Vue, hydrated'])
})

test("a text that differs from the server's fails in each host that reports that", () => {
  // Angular repairs it in silence, as it does for its own components.
  expect(hostsOf('random', 'failed')).toEqual(HYDRATED.slice(0, -1).sort())
})

test('a warning in the console fails a test', () => {
  expect(hostsOf('warning', 'failed')).toEqual(ALL.toSorted())
})

test('the tests of sound components pass in every host', () => {
  const sound = results.filter(({ title }) => !FAULTS.includes(title))
  const failed = sound.filter(({ status }) => status !== 'passed')
  expect(failed.map(({ fullName, failureMessages }) => `${fullName}: ${failureMessages}`)).toEqual(
    [],
  )
  expect(sound).toHaveLength(6 * ALL.length)
})
