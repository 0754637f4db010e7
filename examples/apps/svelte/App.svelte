<script lang="ts">
  import { planets } from '../../data'
  import ComboboxDemo from './ComboboxDemo.svelte'
  import DialogDemo from './DialogDemo.svelte'
  import TabsDemo from './TabsDemo.svelte'
  import { Counter, DataTable, Greeter, StarRating, TodoList } from './ui'
</script>

<h1>vdtree</h1>
<Greeter name="Svelte" />
<DialogDemo />
<TabsDemo />
<ComboboxDemo />
<Counter />
<StarRating value={3} />
<TodoList />
<DataTable {...planets} />
