import workbench from 'vdtree-workbench/vite'

export default { plugins: [workbench({ built: true })], server: { host: '127.0.0.1' } }
