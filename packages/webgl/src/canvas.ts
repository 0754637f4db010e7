import { createContext, h, useLayoutEffect, useMemo, useRef, useState } from 'vdtree'
import type { Child, HtmlProps, StyleObject } from 'vdtree'
import { useReport } from './report'
import { Scene, sharedScene } from './scene'
import { Surface } from './surface'

export const SceneContext = /* @__PURE__ */ createContext(sharedScene)

export interface CanvasProps extends HtmlProps<HTMLCanvasElement> {
  /** Its size in CSS pixels, unless CSS says otherwise. 300 by 150 by default. */
  width?: number
  height?: number
  /** Red, green, blue and alpha, from 0 to 1 and premultiplied. Transparent by default. */
  clearColor?: ArrayLike<number>
  /** The screen's own by default. */
  pixelRatio?: number
  /** For `getContext`. They are read once. */
  attributes?: WebGLContextAttributes
}

/** Containment keeps the size of the drawing buffer out of the layout, where each would make the other grow. */
function sized(style: CanvasProps['style'], width: number, height: number): string | StyleObject {
  const size = `${+width}px ${+height}px`
  return typeof style === 'string'
    ? `contain: size; contain-intrinsic-size: ${size}; ${style}`
    : { contain: 'size', containIntrinsicSize: size, ...style }
}

/**
 * Draws the instances among its children, and those that are in no `Canvas`, whenever something has changed.
 *
 * @example
 * <Canvas style={{ width: '100%', height: 300 }}><Triangle /></Canvas>
 */
export function Canvas(props: CanvasProps): Child {
  const {
    width = 300,
    height = 150,
    clearColor,
    pixelRatio,
    attributes,
    children,
    style,
    ref,
    ...rest
  } = props
  const report = useReport()
  const [scene] = useState(() => new Scene())
  const canvas = useRef<HTMLCanvasElement>(null)
  const surface = useRef<Surface>()
  const setCanvas = useMemo(
    () => (element: HTMLCanvasElement | null) => {
      canvas.current = element
      if (typeof ref === 'function') ref(element)
      else if (ref) ref.current = element
    },
    [ref],
  )

  useLayoutEffect(() => {
    const own = (surface.current = new Surface(
      canvas.current!,
      [sharedScene, scene],
      attributes,
      report,
    ))
    return () => own.dispose()
  }, [])
  useLayoutEffect(() => surface.current?.configure(clearColor, pixelRatio))

  return h(
    'canvas',
    { ...rest, ref: setCanvas, style: sized(style, width, height) },
    h(SceneContext.Provider, { value: scene }, children),
  )
}
