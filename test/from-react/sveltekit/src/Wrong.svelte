<script lang="ts">
  import { Button, Dialog, List, Slider } from 'kit/svelte'

  let text = $state('')
</script>

<!-- prettier-ignore -->
<div>
  <Button variant="outline" class="a" onkeydown={(event) => event.key.trim()} />
  <Button variant="loud" /> <!-- wrong -->
  <Button onclick={(event) => event.nativeEvent} /> <!-- wrong -->
  <Dialog bind:open={text} /> <!-- wrong -->
  <Slider step={text} /> <!-- wrong -->
  <List items={[{ id: 1 }]}>{#snippet row(item)}{item.name}{/snippet}</List> <!-- wrong -->
</div>
