import { createState } from 'vdtree'

export const toasts = createState<string[]>([])
export const toast = (text: string): void => toasts.update((all) => [...all, text])

export const clicks = createState(0)
export const countClick = (): void => clicks.update((count) => count + 1)
