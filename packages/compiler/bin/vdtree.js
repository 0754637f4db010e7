#!/usr/bin/env node
// npm links a command at install time, before `dist` has been built, so this file is not part of it.
import { main } from '../dist/cli.js'

process.exitCode = await main(process.argv.slice(2))
