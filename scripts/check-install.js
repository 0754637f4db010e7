// Repeats each way to install. The git one builds the committed HEAD from nothing, and so is slow.
import assert from 'node:assert/strict'
import { followWrappers, followWalkThrough, installOutside } from '../test/support/install.js'
import { followMonorepo, MANAGERS } from '../test/support/monorepo.js'

for (const source of ['tarballs', 'git']) {
  const { folder, remove } = await installOutside(source)
  try {
    for (const follow of [followWrappers, followWalkThrough])
      console.log(`${source}:`, (await follow(folder)).join(', '))
    for (const manager in MANAGERS) {
      const html = await followMonorepo(folder, manager)
      assert.equal(html, '<b class="pill loud">*</b>')
      console.log(`${source}, ${manager}:`, html)
    }
  } finally {
    remove()
  }
}
