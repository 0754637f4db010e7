<script lang="ts">
  import * as Kit from 'kit/svelte'
  import 'kit/style.css'

  let agreed = $state<boolean | 'indeterminate'>(false)
  let fruit = $state('apple')
  let mail = $state('')
  let open = $state(false)
  const people = [{ id: 1, name: 'Ada' }]
</script>

<main>
  <h1>Kit</h1>
  <Kit.Tabs defaultValue="form">
    <Kit.TabsList>
      <Kit.TabsTrigger value="form">Form</Kit.TabsTrigger>
      <Kit.TabsTrigger value="more">More</Kit.TabsTrigger>
    </Kit.TabsList>
    <Kit.TabsContent value="form">
      <form>
        <Kit.Checkbox id="agree" bind:checked={agreed} name="agree" />
        <Kit.Label for="agree">Agree</Kit.Label>
        <Kit.Select bind:value={fruit} name="fruit">
          <Kit.SelectTrigger aria-label="Fruit"><Kit.SelectValue /></Kit.SelectTrigger>
          <Kit.SelectContent>
            <Kit.SelectItem value="apple">Apple</Kit.SelectItem>
            <Kit.SelectItem value="pear">Pear</Kit.SelectItem>
          </Kit.SelectContent>
        </Kit.Select>
        <Kit.TextField bind:value={mail}>
          <Kit.AriaLabel>Mail</Kit.AriaLabel><Kit.AriaInput />
        </Kit.TextField>
      </form>
    </Kit.TabsContent>
    <Kit.TabsContent value="more">Nothing</Kit.TabsContent>
  </Kit.Tabs>
  <Kit.AriaListBox aria-label="Pets" selectionMode="single">
    <Kit.AriaListBoxItem id="cat" textValue="Cat">Cat</Kit.AriaListBoxItem>
    <Kit.AriaListBoxItem id="dog" textValue="Dog">Dog</Kit.AriaListBoxItem>
  </Kit.AriaListBox>
  <Kit.Card heading="Team">
    <Kit.List items={people}>{#snippet row({ name })}{name.trim()}{/snippet}</Kit.List>
    {#snippet footer()}<Kit.Button asChild variant="outline">
        <a href="#top">Top</a>
      </Kit.Button>{/snippet}
  </Kit.Card>
  <Kit.Kept isShown={agreed === true}><p>Thanks</p></Kit.Kept>
  <Kit.Dialog bind:open>
    <Kit.DialogTrigger asChild><button>Edit</button></Kit.DialogTrigger>
    <Kit.DialogContent><Kit.DialogTitle>Profile</Kit.DialogTitle></Kit.DialogContent>
  </Kit.Dialog>
  <Kit.Toaster />
  <p>{agreed} {fruit} {mail}</p>
</main>
