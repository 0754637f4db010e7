import type { Props } from '../node/node'

/** An image's props in a safe order. WebKit starts to fetch as soon as it has a source. */
export function withSourceLast(props: Props): Props {
  if (
    !Object.keys(props).some((name) =>
      /^(loading|srcset|crossorigin|referrerpolicy|fetchpriority)$/i.test(name),
    )
  )
    return props
  const { src, srcset, srcSet, ...others } = props
  return { ...others, srcset: srcset ?? srcSet, src }
}
