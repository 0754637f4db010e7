<script setup lang="ts">
import * as Kit from 'kit/vue'

const [agreed, fruit, mail] = [ref<boolean | 'indeterminate'>(false), ref('apple'), ref('')]
const people = [{ id: 1, name: 'Ada' }]
</script>

<template>
  <main>
    <h1>Kit</h1>
    <Kit.Tabs default-value="form">
      <Kit.TabsList>
        <Kit.TabsTrigger value="form">Form</Kit.TabsTrigger>
        <Kit.TabsTrigger value="more">More</Kit.TabsTrigger>
      </Kit.TabsList>
      <Kit.TabsContent value="form">
        <form>
          <Kit.Checkbox id="agree" v-model="agreed" name="agree" />
          <Kit.Label for="agree">Agree</Kit.Label>
          <Kit.Select v-model="fruit" name="fruit">
            <Kit.SelectTrigger aria-label="Fruit"><Kit.SelectValue /></Kit.SelectTrigger>
            <Kit.SelectContent>
              <Kit.SelectItem value="apple">Apple</Kit.SelectItem>
              <Kit.SelectItem value="pear">Pear</Kit.SelectItem>
            </Kit.SelectContent>
          </Kit.Select>
          <Kit.TextField v-model="mail"
            ><Kit.AriaLabel>Mail</Kit.AriaLabel><Kit.AriaInput
          /></Kit.TextField>
        </form>
      </Kit.TabsContent>
      <Kit.TabsContent value="more">Nothing</Kit.TabsContent>
    </Kit.Tabs>
    <Kit.AriaListBox aria-label="Pets" selection-mode="single">
      <Kit.AriaListBoxItem id="cat">Cat</Kit.AriaListBoxItem>
      <Kit.AriaListBoxItem id="dog">Dog</Kit.AriaListBoxItem>
    </Kit.AriaListBox>
    <Kit.Card heading="Team">
      <Kit.List :items="people"
        ><template #row="{ name }">{{ name.trim() }}</template></Kit.List
      >
      <template #footer
        ><Kit.Button as-child variant="outline"><a href="#top">Top</a></Kit.Button></template
      >
    </Kit.Card>
    <Kit.Kept :is-shown="agreed === true"><p>Thanks</p></Kit.Kept>
    <Edit />
    <Kit.Toaster />
    <p>{{ agreed }} {{ fruit }} {{ mail }}</p>
  </main>
</template>
