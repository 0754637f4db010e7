import type { Options } from 'tsup'

// From a package's folder. The border is not published, so its declarations are bundled as its code is.
const BORDER = '../../border/src/index.ts'

/** The build that every package shares, for the given files of its `src` folder. */
export function library(...entries: string[]): Options {
  return {
    entry: entries.map((name) => `src/${name}.ts`),
    format: 'esm',
    target: 'es2022',
    platform: 'neutral',
    // `npm run typecheck` checks the types, so the build need not do it too.
    dts: { compilerOptions: { noCheck: true, paths: { 'vdtree-border': [BORDER] } } },
    sourcemap: true,
    clean: true,
    silent: true,
    // Drops the bare imports between chunks, which bundlers warn about in a package with no side effects.
    treeshake: { moduleSideEffects: false },
  }
}
