// Runs one build after another, as a watch does. A new process spends seconds on loading TypeScript and the DOM's types.
import { main } from '../dist/cli.js'

process.on('message', async ({ root, args }) => {
  const printed = { stdout: '', stderr: '' }
  for (const name in printed) process[name].write = (text) => !!(printed[name] += text)
  process.chdir(root)
  const code = await main(['build', ...args]).catch((error) => (console.error(error), 'crash'))
  process.send({ code, ...printed })
})
process.on('disconnect', () => process.exit())
