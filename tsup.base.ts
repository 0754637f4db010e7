import type { Options } from 'tsup'

// From a package's folder. These are not published, so their declarations are bundled as their code is.
const PRIVATE = {
  'vdtree-rules': ['../core/rules/index.ts'],
  ...Object.fromEntries(
    ['border', 'embedding', 'renderer', 'template'].map((name) => [
      `vdtree-${name}`,
      [`../../internal/${name}/src/index.ts`],
    ]),
  ),
}

/** The build that every package shares, for the given files of its `src` folder. */
export function library(...entries: string[]): Options {
  return {
    entry: entries.map((name) => `src/${name}.ts`),
    format: 'esm',
    target: 'es2022',
    platform: 'neutral',
    // `npm run typecheck` checks the types, so the build need not do it too.
    dts: { compilerOptions: { noCheck: true, paths: PRIVATE } },
    sourcemap: true,
    clean: true,
    silent: true,
    // Drops the bare imports between chunks, which bundlers warn about in a package with no side effects.
    treeshake: { moduleSideEffects: false },
  }
}

/**
 * The same, with core's rules in a file of their own, `rules.js`. For a package that is copied into
 * built libraries, where the compiler puts core's own in the place of that file.
 */
export function withRulesApart(options: Options): Options {
  const entry = Object.fromEntries(
    (options.entry as string[]).map((path) => [path.replace(/^\w+\/|\.ts$/g, ''), path]),
  )
  return {
    ...options,
    entry: { ...entry, rules: '../core/rules/index.ts' },
    dts: options.dts && { entry, ...(options.dts as object) },
    esbuildPlugins: [
      {
        name: 'rules',
        setup: (bundler) =>
          bundler.onResolve({ filter: /^vdtree-rules$/ }, () => ({
            path: './rules.js',
            external: true,
            sideEffects: false,
          })),
      },
    ],
  }
}
