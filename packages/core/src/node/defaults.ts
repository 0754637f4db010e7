type Props = Readonly<Record<string, unknown>>

/** The props, with a component's defaults in the place of those that are `undefined`. */
export function withDefaults(props: Props, defaults: Props): Props {
  const merged = { ...props }
  for (const name in defaults) if (merged[name] === undefined) merged[name] = defaults[name]
  return merged
}
