import workbench from 'vdtree-workbench/vite'

export default { plugins: [workbench({ built: true })] }
