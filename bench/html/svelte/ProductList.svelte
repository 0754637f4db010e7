<script>
  import { products } from '../data.js'
  import Card from './Card.svelte'
</script>

<!-- prettier-ignore -->
<ul>{#each products as product (product.id)}<Card {product} />{/each}</ul>
