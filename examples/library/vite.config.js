import workbench from 'vdtree-workbench/vite'

export default { plugins: [workbench()], server: { host: '127.0.0.1' } }
