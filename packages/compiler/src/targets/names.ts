export const TARGET_NAMES = ['react', 'svelte', 'vue', 'element', 'dom', 'ssr'] as const

export type TargetName = (typeof TARGET_NAMES)[number]

/** What is wrong with a list of targets, if anything is. */
export function faultOfTargets(names: unknown[], where: string): string | undefined {
  const unknown = names.find((name) => !TARGET_NAMES.includes(name as TargetName))
  return unknown === undefined && names.length
    ? undefined
    : `"${unknown ?? ''}" in ${where} is not a target. The targets are ${TARGET_NAMES.join(', ')}.`
}
