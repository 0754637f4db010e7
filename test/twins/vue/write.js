import { write } from '../pages.js'

export const [extension, twin] = ['js', 'kit.js']
export const options = () => ({
  alias: { vue: 'vue/dist/vue.esm-bundler.js' },
  define: {
    __VUE_OPTIONS_API__: 'true',
    __VUE_PROD_DEVTOOLS__: 'false',
    __VUE_PROD_HYDRATION_MISMATCH_DETAILS__: 'false',
  },
})

const KINDS = {
  text: ({ flag }) => (flag ? '{{ s.text }}{{ item }}' : 'plain'),
  probe: ({ id }) => `<Probe :id="${id}" :seen="seen" />`,
  counter: () => '<Counter />',
  if: ({ flag, inside, other }) =>
    `<template v-if="s.flags[${flag}]">${inside}</template>${other ? `<template v-else>${other}</template>` : ''}`,
  for: ({ inside }) => `<template v-for="item in s.list" :key="item">${inside}</template>`,
  div: ({ id, inside }) => `<div @click="seen.log(${id}, 'bubbled')">${inside}</div>`,
  form: ({ inside, around }) => (around.includes('form') ? inside : `<form>${inside}</form>`),
  fade: ({
    id,
    flag,
    inside,
  }) => `<Transition :css="false" :onEnter="app.fade(${id}, 'enter')" :onLeave="app.fade(${id}, 'leave')">
    <Card v-${flag ? 'if' : 'show'}="s.flags[${flag}]" heading="fading" class="fading">${inside}</Card></Transition>`,
  Card: ({ inside, other }) =>
    `<Card :heading="s.text">${inside}${other ? `<template #footer>${other}</template>` : ''}</Card>`,
  Button: ({ id, flag }) => `<WithRef v-slot="{ set }" @ready="seen.at(${id}, $event.$el)">
    <Button :ref="set" :tone="s.text" :class="{ on: s.flags[0] }" :style="{ order: s.list.length }" v-show="s.flags[2]" :title="item" :disabled="s.flags[1]" @click="app.toggle(${flag})">{{ s.text }}</Button></WithRef>`,
  Field: ({ flag }) =>
    `<Field :label="item" ${flag ? 'v-model="s.text"' : ':model-value="s.text" @update:model-value="s.text = $event.slice(0, 2)"'} />`,
  List: ({ inside }) => `<List :items="s.list"><template #row="item">${inside}</template></List>`,
  Tabs: ({ inside }) => `<Tabs><Tab name="b" />${inside}</Tabs>`,
  Tab: ({ name }) => `<Tab name="${name}" />`,
  Panel: ({ name, inside }) => `<Panel name="${name}">${inside}</Panel>`,
  Dialog: ({
    id,
    flag,
    inside,
  }) => `<WithRef v-slot="{ set, current }" @ready="${flag} || $event.open()">
    <button type="button" @click="current.value.open()">Open</button><Dialog :ref="set" @close="seen.log(${id}, 'closed')">${inside}</Dialog></WithRef>`,
}

export const codeOf = (parts) => `import * as kit from 'kit'
import * as parts from 'parts'
export default { components: { ...kit, ...parts }, template: \`${write(parts, KINDS)}\` }`
