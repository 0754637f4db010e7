import { requestDraw } from './frames'
import { Renderer } from './gpu/renderer'
import type { Scene } from './scene'
import { fail } from './values'

const TRANSPARENT = [0, 0, 0, 0]

/** A canvas element's context: its size, its loss and return, and when it is drawn. */
export class Surface {
  private readonly gl: WebGL2RenderingContext
  /** Holds everything that a lost context takes with it. */
  private renderer: Renderer | undefined
  private readonly listeners = new AbortController()
  private readonly observer: ResizeObserver
  private box: DOMRectReadOnly | undefined
  private clearColor: number[] = TRANSPARENT
  private pixelRatio: number | undefined
  private isDirty = false

  constructor(
    private readonly canvas: HTMLCanvasElement,
    private readonly scenes: Scene[],
    attributes: WebGLContextAttributes | undefined,
    private readonly onError: (error: unknown) => void,
  ) {
    this.gl =
      canvas.getContext('webgl2', attributes) ??
      fail(
        'this browser has no WebGL 2, or has it switched off. An ErrorBoundary around the Canvas can show something else',
      )
    const { signal } = this.listeners
    const onLost = (event: Event): void => {
      // Without this, the browser never gives it back.
      event.preventDefault()
      this.dropRenderer()
    }
    canvas.addEventListener('webglcontextlost', onLost, { signal })
    canvas.addEventListener('webglcontextrestored', this.invalidate, { signal })
    for (const scene of scenes) scene.watchers.add(this.invalidate)
    this.observer = new ResizeObserver(([entry]) => {
      this.box = entry!.contentRect
      // Observers run after the frame's callbacks, so waiting would show a stretched picture.
      this.isDirty = true
      this.draw()
    })
    this.observer.observe(canvas)
    this.followScreen()
  }

  configure(clearColor: ArrayLike<number> = TRANSPARENT, pixelRatio?: number): void {
    const color = Array.from(clearColor)
    if (color.length !== 4 || !color.every(Number.isFinite))
      fail(`clearColor is four numbers, not ${clearColor}`)
    if (pixelRatio !== undefined && !(pixelRatio > 0))
      fail(`pixelRatio is a number above 0, not ${pixelRatio}`)
    if (`${color}` === `${this.clearColor}` && pixelRatio === this.pixelRatio) return
    this.clearColor = color
    this.pixelRatio = pixelRatio
    this.invalidate()
  }

  dispose(): void {
    const { canvas, gl } = this
    this.listeners.abort()
    this.observer.disconnect()
    this.box = undefined
    for (const scene of this.scenes) scene.watchers.delete(this.invalidate)
    this.dropRenderer()
    // A page may have only a few contexts, and a collector frees them too late. A host may also just be hiding the canvas.
    setTimeout(() => canvas.isConnected || gl.getExtension('WEBGL_lose_context')?.loseContext())
  }

  private readonly invalidate = (): void => {
    if (!this.isDirty) requestDraw(this.draw)
    this.isDirty = true
  }

  private readonly draw = (): void => {
    const { canvas, gl, box, isDirty } = this
    this.isDirty = false
    if (!isDirty || !box?.width || !box.height || gl.isContextLost()) return
    const ratio = this.pixelRatio ?? devicePixelRatio
    for (const side of ['width', 'height'] as const) {
      const pixels = Math.max(1, Math.round(box[side] * ratio))
      if (canvas[side] !== pixels) canvas[side] = pixels
    }
    try {
      this.renderer ??= new Renderer(gl, this.invalidate)
      this.renderer.draw(this.scenes, this.clearColor, box.width / box.height)
    } catch (error) {
      // A context that is lost halfway fails every call, and will be drawn again if it returns.
      if (!gl.isContextLost()) this.onError(error)
    }
  }

  /** The ratio changes with the zoom, and when the window moves to another screen. */
  private followScreen(): void {
    const onChange = (): void => {
      this.followScreen()
      this.invalidate()
    }
    const { signal } = this.listeners
    matchMedia(`(resolution: ${devicePixelRatio}dppx)`).addEventListener('change', onChange, {
      once: true,
      signal,
    })
  }

  private dropRenderer(): void {
    this.renderer?.dispose()
    this.renderer = undefined
  }
}
