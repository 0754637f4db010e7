export default { build: { rollupOptions: { input: ['index.html', 'help/index.html'] } } }
