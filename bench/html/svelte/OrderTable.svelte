<script>
  import { orders } from '../data.js'
  import Order from './Order.svelte'
</script>

<!-- prettier-ignore -->
<table><tbody>{#each orders as order (order.id)}<Order {order} />{/each}</tbody></table>
