import { computed, h, inject, nextTick, provide, ref, useModel, useTemplateRef, watch } from 'vue'

export const Card = {
  props: ['heading'],
  template: `<article><h2>{{ heading }}</h2><slot /><footer v-if="$slots.footer"><slot name="footer" /></footer></article>`,
}

export const Button = {
  props: ['tone'],
  template: `<button type="button" :class="['button', tone]"><slot /></button>`,
}

export const Field = {
  props: ['label', 'modelValue'],
  emits: ['update:modelValue'],
  setup(props) {
    const text = useModel(props, 'modelValue')
    // What the parent has refused goes, and a reset changes nothing.
    const onInput = ({ target }) => (
      (text.value = target.value),
      nextTick(() => (target.value = text.value))
    )
    return { text, onInput }
  },
  template: `<label>{{ label }}<input :value="text" @input="onInput" /></label>`,
}

export const List = {
  props: ['items'],
  render() {
    return h(
      'ul',
      this.items.map((item) => h('li', { key: item }, this.$slots.row(item))),
    )
  },
}

export const Tabs = { setup: () => provide('chosen', ref('a')), template: '<slot />' }

const useChosen = () => ({ chosen: inject('chosen', computed({ get: () => 'a', set() {} })) })

export const Tab = {
  props: ['name'],
  setup: useChosen,
  template: `<button type="button" :aria-pressed="chosen === name" @click="chosen = name">{{ name }}</button>`,
}

export const Panel = {
  props: ['name'],
  setup: useChosen,
  template: `<section v-if="chosen === name"><slot /></section>`,
}

export const Dialog = {
  emits: ['close'],
  setup(_, { expose }) {
    const [isOpen, box] = [ref(false), useTemplateRef('box')]
    expose({ open: () => (isOpen.value = true) })
    watch(isOpen, () => box.value?.querySelector('input')?.focus(), { flush: 'post' })
    return { isOpen }
  },
  template: `<aside v-if="isOpen" ref="box"><slot /><button type="button" @click="isOpen = false; $emit('close')">Close</button></aside>`,
}
