// Repeats both ways to install. The git one builds the committed HEAD from nothing, and so is slow.
import { checkInstall } from '../test/support/install.js'

for (const source of ['tarballs', 'git'])
  console.log(`${source}:`, (await checkInstall(source)).join(', '))
