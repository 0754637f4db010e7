import { h, onMounted, onUnmounted, ref, shallowRef } from 'vue'

export const Probe = {
  props: ['id', 'seen'],
  setup({ id, seen }) {
    const element = ref()
    onMounted(() => seen.at(id, element.value))
    onUnmounted(() => seen.log(id, 'gone'))
    return () => h('u', { ref: element })
  },
}

export const Counter = {
  data: () => ({ count: 0 }),
  template: '<button type="button" @click="count++">{{ count }}</button>',
}

/** Gives its children a ref, and looks at that once it has mounted. */
export const WithRef = {
  emits: ['ready'],
  setup(_, { emit, slots }) {
    const current = shallowRef()
    const set = (value) => (current.value = value)
    onMounted(() => emit('ready', current.value))
    return () => slots.default({ current, set })
  },
}
