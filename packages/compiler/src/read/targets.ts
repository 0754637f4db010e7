export const DEFAULT_TARGETS = ['react', 'svelte', 'vue', 'element', 'dom', 'ssr'] as const

/** Angular and Solid must be asked for: even an optional peer keeps an app with another version from installing. */
export const TARGET_NAMES = [...DEFAULT_TARGETS, 'angular', 'solid'] as const

export type TargetName = (typeof TARGET_NAMES)[number]

/** What is wrong with a list of targets, if anything is. */
export function faultOfTargets(names: unknown[], where: string): string | undefined {
  const unknown = names.find((name) => !TARGET_NAMES.includes(name as TargetName))
  return unknown === undefined && names.length
    ? undefined
    : `"${unknown ?? ''}" in ${where} is not a target. The targets are ${TARGET_NAMES.join(', ')}.`
}
