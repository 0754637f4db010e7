<script>
  import { ACTIONS, EMPTY, reduce } from './data.js'

  let state = $state.raw(EMPTY)
  const rows = $derived(state.rows)
  const selected = $derived(state.selected)
  const dispatch = (action) => (state = reduce(state, action))
</script>

<div>
  {#each ACTIONS as type (type)}<button id={type} onclick={() => dispatch({ type })}
    ></button>{/each}
  <table>
    <tbody>
      {#each rows as row (row.id)}
        <!-- prettier-ignore -->
        <tr class={row.id === selected ? 'danger' : undefined}><td class="id">{row.id}</td><td class="label"><a onclick={() => dispatch({ type: 'select', id: row.id })}>{row.label}</a></td><td class="remove"><a onclick={() => dispatch({ type: 'remove', id: row.id })}><span class="icon" aria-hidden="true"></span></a></td><td class="rest"></td></tr>
      {/each}
    </tbody>
  </table>
</div>
