// Repeats both ways to install. The git one builds the committed HEAD from nothing, and so is slow.
import { followWrappers, followWalkThrough, installOutside } from '../test/support/install.js'

for (const source of ['tarballs', 'git']) {
  const { folder, remove } = await installOutside(source)
  try {
    for (const follow of [followWrappers, followWalkThrough])
      console.log(`${source}:`, (await follow(folder)).join(', '))
  } finally {
    remove()
  }
}
