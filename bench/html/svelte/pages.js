export { default as DeepTree } from './DeepTree.svelte'
export { default as ProductList } from './ProductList.svelte'
export { default as TextPage } from './TextPage.svelte'
export { default as OrderTable } from './OrderTable.svelte'
