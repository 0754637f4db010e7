// What React's markup has no word for. On each page "Add" calls a method, and the field gets the focus through a ref.
export const IDIOMS = {
  vue: [
    'js',
    `import { Input, Tally } from 'kit/vue'
    export default {
      components: { Input, Tally },
      inheritAttrs: false,
      data: () => ({ text: 'a', isOn: false, focus: (input) => input?.focus() }),
      template: \`<Input :inner-ref="focus" v-model.trim="text" /><Input type="checkbox" aria-label="Tick" v-model="isOn" />
        <Tally ref="tally" /><button @click="$refs.tally.add()">Add</button><p>{{ text }} {{ isOn }}</p>\`,
    }`,
  ],
  svelte: [
    'svelte',
    `<script>
      import { Input, Tally } from 'kit/svelte'
      let tally, text = $state('a'), isOn = $state(false)
    </script>
    <Input {@attach (input) => input.focus()} bind:value={text} /><Input type="checkbox" aria-label="Tick" bind:checked={isOn} />
    <Tally bind:this={tally} /><button onclick={() => tally.add()}>Add</button><p>{text} {isOn}</p>`,
  ],
  solid: [
    'jsx',
    `import { Checkbox, Input, Tally } from 'kit/solid'
    import { createSignal, onMount } from 'solid-js'
    export default () => {
      const [[text, setText], [isOn, setOn]] = [createSignal('a'), createSignal(false)]
      let tally, input
      onMount(() => input.focus())
      return <><Input ref={input} value={text()} onInput={(event) => setText(event.target.value)} />
        <Checkbox aria-label="Tick" checked={isOn()} onCheckedChange={setOn} />
        <Tally ref={tally} /><button onClick={() => tally.add()}>Add</button><p>{text()} {\`\${isOn()}\`}</p></>
    }`,
  ],
  angular: [
    'js',
    `import { FormControl, FormsModule, ReactiveFormsModule } from '@angular/forms'
    import { Checkbox, Input, Tally } from 'kit/angular'
    export default {
      members: { text: new FormControl('a'), isOn: false, focus: (input) => input?.focus() },
      imports: [Checkbox, Input, Tally, FormsModule, ReactiveFormsModule],
      template: \`<kit-input [ref]="focus" [formControl]="text" /><kit-checkbox aria-label="Tick" [(ngModel)]="isOn" />
        <kit-tally #tally /><button (click)="tally.add()">Add</button><p>{{ text.value }} {{ isOn }}</p>\`,
    }`,
  ],
}
