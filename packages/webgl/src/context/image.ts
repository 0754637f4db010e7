// The kinds of image that a texture can have, some of which load later.

/** Whether it has pixels. An `<img>` or a `<video>` may not yet, or may have failed. */
export function isLoaded(image: TexImageSource): boolean {
  if ('complete' in image) return image.complete && sizeOf(image)[0] > 0
  return !('readyState' in image) || image.readyState >= image.HAVE_CURRENT_DATA
}

export function hasFailed(image: TexImageSource): image is HTMLImageElement | HTMLVideoElement {
  if ('complete' in image)
    return image.complete && !!(image.src || image.srcset) && !isLoaded(image)
  return 'error' in image && !!image.error
}

export function sizeOf(image: TexImageSource): [width: number, height: number] {
  if ('naturalWidth' in image) return [image.naturalWidth, image.naturalHeight]
  if ('videoWidth' in image) return [image.videoWidth, image.videoHeight]
  return 'displayWidth' in image
    ? [image.displayWidth, image.displayHeight]
    : [image.width, image.height]
}

/** Calls `then` once an image has loaded, or has failed to. */
export function whenSettled(image: TexImageSource, then: () => void): void {
  if (isLoaded(image) || !('addEventListener' in image)) return
  for (const type of ['load', 'loadeddata', 'error'])
    (image as EventTarget).addEventListener(type, then, { once: true })
}
