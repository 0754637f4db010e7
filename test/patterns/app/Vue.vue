<script setup lang="ts">
import {
  Beside,
  Box,
  Button,
  Camel,
  Card,
  Check,
  Chosen,
  Disclosure,
  Entries,
  Grouped,
  Input,
  Link,
  Lower,
  Maybe,
  Merged,
  Named,
  Outer,
  Panel,
  Pick,
  Plain,
  Steps,
  Tally,
  Text,
  ThemeProvider,
  Trigger,
  WithIcon,
} from 'my-ui/vue'
import { h, reactive, ref, useTemplateRef } from 'vue'
import { digitsOf, log, users } from './log'
import RouterLink from './RouterLink.vue'
import Themed from './Themed.vue'

const Icon = ({ size }: { size: number }, { attrs }: { attrs: object }) =>
  h('svg', { ...attrs, width: size, 'aria-label': 'icon' })
Icon.props = ['size']

const onClick = (event: MouseEvent) => log('click', (event.currentTarget as Element).id)
const onKey = (event: KeyboardEvent) => log('key', event.key)
const digits = ref('')
const kept = ref('')
const text = ref<string>()
const isOn = ref(false)
const isOpen = ref(false)
const option = ref('a')
const theme = ref('light')
const people = ref(users)
const models = reactive({ trim: '', number: 0, lazy: '', box: false, group: ['a'], named: false })
const panel = useTemplateRef('panel')
const tally = useTemplateRef('tally')
</script>

<template>
  <Lower
    id="lower"
    :class="{ given: true }"
    :style="{ left: '2px' }"
    :tabindex="3"
    @click="onClick"
    @keydown="onKey"
  />
  <Camel
    id="camel"
    :class="{ given: true }"
    :style="{ left: '2px' }"
    :tabindex="3"
    @click="onClick"
    @keydown="onKey"
  />
  <Named
    id="named"
    :class="{ given: true }"
    :style="{ left: '2px' }"
    :tabindex="3"
    @click="onClick"
    @keydown="onKey"
  />
  <Beside
    id="beside"
    :class="{ given: true }"
    :style="{ left: '2px' }"
    :tabindex="3"
    @click="onClick"
    @keydown="onKey"
  />
  <Merged
    id="merged"
    :class="{ given: true }"
    :style="{ left: '2px' }"
    :tabindex="3"
    @click="onClick"
    @keydown="onKey"
  />
  <Outer
    id="outer"
    :class="{ given: true }"
    :style="{ left: '2px' }"
    :tabindex="3"
    @click="onClick"
    @keydown="onKey"
  />
  <Plain
    id="plain"
    label="Plain"
    :class="theme"
    style="left: 2px"
    data-test="y"
    hidden
    @click="log('plain')"
  />
  <Button id="disabled" disabled />
  <Box id="around" @click.capture.once="log('capture')"><Button @click="log('inside')" /></Box>
  <Input id="digits" :model-value="digits" @update:model-value="digits = digitsOf($event)" />
  <Text id="default" default-value="ab" @value-change="log" />
  <Check id="default-box" :default-checked="true" />
  <Maybe id="maybe" v-model="text" />
  <Check id="check" v-model="isOn" />
  <Disclosure v-model:open="isOpen" />
  <output id="bound">{{ `${text} ${isOn} ${isOpen}` }}</output>
  <form id="reset">
    <Text id="kept" v-model="kept" />
    <Button id="submit" type="reset">Reset</Button>
    <output>{{ kept }}</output>
  </form>
  <Text id="trim" v-model.trim="models.trim" />
  <Input id="number" v-model.number="models.number" />
  <Text id="lazy" v-model:value.lazy="models.lazy" />
  <Input id="box" v-model="models.box" type="checkbox" />
  <Input
    v-for="value in ['a', 'b']"
    :id="`group-${value}`"
    :key="value"
    v-model="models.group"
    type="checkbox"
    :value
  />
  <Check id="by-name" v-model:checked="models.named" />
  <button id="push" @click="models.group.push('a')" />
  <output id="models">{{ JSON.stringify(models) }}</output>
  <Chosen v-model="option" :options="[option]" />
  <button id="choose" @click="option = 'b'" />
  <p id="parts">
    <Steps.Root :current="Steps.FIRST"><Steps.Item :step="1" /><Steps.Item :step="2" /></Steps.Root>
    <Grouped.Head /><Grouped.more.Foot /><Card.Title />{{ Grouped.gap }}
  </p>
  <Card>card</Card>
  <p id="icons">
    <WithIcon :icon="Icon" />
    <Entries :entries="[{ icon: Icon, note: (size) => h('b', size) }]" />
  </p>
  <Link id="link" :as="RouterLink" to="#there" class="given" @click="log('link')">There</Link>
  <p id="lent">
    <Trigger
      ><button id="mine" :class="['mine', theme]" title="mine" @click="log('mine')"
    /></Trigger>
  </p>
  <p id="lent-to-ours">
    <Trigger><Merged id="ours" /></Trigger>
  </p>
  <p id="pick">
    <Pick :items="people" @pick="(user) => (people = [{ ...user, age: user.age + 1 }])">
      <template #row="user"
        ><b>{{ user.age }}</b></template
      >
    </Pick>
  </p>
  <ThemeProvider :theme><Themed /></ThemeProvider>
  <button id="darken" @click="theme = 'dark'" />
  <Panel ref="panel" />
  <Tally ref="tally" />
  <button id="call" @click="(panel?.open('open'), panel?.focus(), tally?.add())" />
</template>
