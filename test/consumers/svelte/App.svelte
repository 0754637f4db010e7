<script lang="ts">
  import {
    Combobox,
    Counter,
    DataTable,
    Dialog,
    Greeter,
    planets,
    searchFruit,
    StarRating,
    Tab,
    TabList,
    TabPanel,
    Tabs,
  } from 'example-ui/svelte'

  let open = $state(false)
  let saves = $state(0)
  let likes = $state(0)
  let fruit = $state('')
  let stars = $state(3)
</script>

<h1>Library</h1>
<Greeter name="Ada" />
<button onclick={() => (open = true)}>Rename…</button>
<span>Saved {saves} times</span>
<Dialog {open} title="Rename" onClose={() => (open = false)}>
  <label>Name <input /></label>
  {#snippet footer()}<button onclick={() => (saves++, (open = false))}>Save</button>{/snippet}
</Dialog>
<Tabs initial="about">
  <TabList label="Project">
    <Tab name="about">About</Tab>
    <Tab name="likes">Likes</Tab>
  </TabList>
  <TabPanel name="about">Text</TabPanel>
  <TabPanel name="likes"><button onclick={() => likes++}>{likes} likes</button></TabPanel>
</Tabs>
<Combobox bind:value={fruit} search={searchFruit}>Fruit</Combobox>
<span>Value: {fruit}</span>
<Counter step={2} />
<StarRating bind:value={() => stars, (next = 0) => (stars = Math.min(next, 4))} />
<span>{stars} stars</span>
<DataTable {...planets} />
