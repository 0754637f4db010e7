<script>
  import Badge from './Badge.svelte'
  import Line from './Line.svelte'

  const { order } = $props()
</script>

<!-- prettier-ignore -->
<tr id="order-{order.id}"><th scope="row">{order.customer}</th><td><Badge state={order.state} /></td><td><ul>{#each order.lines as line (line.name)}<Line {line} />{/each}</ul></td><td class="number">{order.total}</td></tr>
