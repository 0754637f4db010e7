import { join } from 'node:path'
import { expect, test } from 'vitest'
import { ROOT, run } from './support/site.js'

test("a consumer's files compile against the built packages, but for the wrong usages", async () => {
  // The .tsx files mark theirs with @ts-expect-error, which Svelte's markup has no way to say.
  const output = await run(
    join(ROOT, 'test/types'),
    'npx',
    'svelte-check',
    '--tsconfig',
    'tsconfig.json',
    '--output',
    'machine',
  ).catch((error) => error.message)
  const errors = [...output.matchAll(/ERROR "(.*?)" (\d+):/g)].map(
    ([, file, line]) => `${file}:${line}`,
  )
  expect(errors, output).toEqual(['Wrong.svelte:8', 'Wrong.svelte:9', 'Wrong.svelte:10'])
})
