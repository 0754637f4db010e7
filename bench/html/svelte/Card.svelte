<script>
  const { product } = $props()
</script>

<!-- prettier-ignore -->
<li class={product.inStock ? 'card' : 'card sold-out'} data-id={product.id}><a href="/products/{product.id}" title={product.name}><img src="/images/{product.id}.jpg" alt={product.name} width="120" height="80" /></a><h2>{product.name}</h2><p class="price" style="color: {product.inStock ? 'green' : 'grey'}">{product.price}</p><ul class="tags">{#each product.tags as tag (tag)}<li>{tag}</li>{/each}</ul><button type="button" disabled={!product.inStock}>Add to basket</button></li>
