/** Makes esbuild take the packages that match from those in `folder`, if one is given. */
export function installedIn(folder, filter, rename = (path) => path) {
  return {
    name: 'installed',
    setup(bundler) {
      bundler.onResolve({ filter }, ({ path, kind, resolveDir }) =>
        folder && resolveDir !== folder
          ? bundler.resolve(rename(path), { kind, resolveDir: folder })
          : undefined,
      )
    },
  }
}
