import { reactOutputTarget } from '@stencil/react-output-target'

export const config = {
  namespace: 'peer',
  srcDir: 'stencil',
  sourceMap: false,
  enableCache: false,
  outputTargets: [
    { type: 'dist-custom-elements', externalRuntime: false },
    reactOutputTarget({ outDir: 'dist/react', stencilPackageName: 'peer', esModules: true }),
  ],
}
