// How each app of examples/settings is installed, built and started.
import { cpSync, existsSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { install, SOURCES } from '../support/install.js'
import { ROOT, run } from '../support/site.js'

/** `npm run test:newest` takes the newest major of every dependency. */
export const IS_NEWEST = !!process.env.NEWEST

const ANGULAR = { folder: 'angular', wrong: 'src/wrong.ts', hasRouter: true }

export const APPS = {
  next: {
    wrong: 'Wrong.tsx',
    start: ['node_modules/next/dist/bin/next', 'start', '-H', '127.0.0.1'],
    hasRouter: true,
  },
  'react-18': {
    source: 'test/settings/react-18',
    packages: ['react@18.2.0', 'react-dom@18.2.0'],
    start: ['dist/server.js'],
  },
  nuxt: { wrong: 'Wrong.vue', start: ['.output/server/index.mjs'], hasRouter: true },
  sveltekit: {
    // From version 3 a form's `fail` is a real 400, which the browser logs.
    noise: /status of 400/,
    wrong: 'src/Wrong.svelte',
    start: ['dist/index.js'],
    hasRouter: true,
  },
  html: { wrong: 'wrong.ts', isPrinted: false },
  solid: { wrong: 'src/Wrong.tsx', start: ['dist/server/server.js'], hasRouter: true },
  astro: { wrong: 'src/Wrong.tsx', needsVdtree: true },
  angular: { ...ANGULAR, start: ['dist/server/server.mjs'] },
  // More builds take long, and idioms.test.js has zone.js too.
  ...(IS_NEWEST && {
    'angular with zone.js': {
      ...ANGULAR,
      flags: ['-c', 'zone'],
      start: ['dist/zone/server/server.mjs'],
      wrong: undefined,
    },
    // Only this build checks twice, and has warnings.
    'angular in development': {
      ...ANGULAR,
      flags: ['-c', 'development'],
      start: ['dist/server/server.mjs'],
      wrong: undefined,
    },
  }),
}

export const manifestIn = (folder) => JSON.parse(readFileSync(join(folder, 'package.json')))

/** Puts the files that differ in the newest major in their places, and returns the packages to install. */
function toNewest(folder, name) {
  const changes = join(ROOT, 'test/newest/apps', name)
  if (existsSync(changes)) cpSync(changes, folder, { recursive: true })
  // Angular's packages fit only in sets, so it has a lockfile.
  if (existsSync(join(changes, 'package-lock.json'))) return []
  const { dependencies, ...manifest } = manifestIn(folder)
  for (const old of ['package-lock.json', 'svelte.config.js'])
    rmSync(join(folder, old), { force: true })
  writeFileSync(join(folder, 'package.json'), JSON.stringify(manifest))
  // The tools that check Vue and Svelte files take no later TypeScript.
  return Object.keys(dependencies).map((name) =>
    name === 'typescript' ? 'typescript@6.0' : `${name}@latest`,
  )
}

export async function installApp(folder, name, { needsVdtree, source, packages = [] }, library) {
  if (existsSync(join(folder, 'node_modules'))) return
  if (source) cpSync(join(ROOT, source), folder, { recursive: true })
  const own = needsVdtree
    ? await SOURCES.tarballs(folder, [
        'vdtree',
        'vdtree-astro',
        'vdtree-compiler',
        'vdtree-dom',
        'vdtree-ssr',
      ])
    : packages
  if (IS_NEWEST)
    return run(folder, 'npm', 'install', '--no-audit', ...toNewest(folder, name), ...own, library)
  const isLocked = existsSync(join(folder, 'package-lock.json'))
  const shared = Object.keys(manifestIn(folder).dependencies).filter((name) =>
    existsSync(join(ROOT, 'node_modules', name)),
  )
  await install(folder, isLocked ? [] : shared, ...own, library)
}
