export const TARGET_NAMES = ['react', 'svelte', 'vue', 'element', 'dom', 'ssr'] as const

export type TargetName = (typeof TARGET_NAMES)[number]
