<script lang="ts">
  import { createState } from 'vdtree'
  import { searchFruit } from '../../data'
  import { Combobox } from './ui'

  const fruit = createState('')
</script>

<div>
  <Combobox value={fruit} search={searchFruit}><b>Fruit</b></Combobox>
  <span>Value: {$fruit}</span>
</div>
