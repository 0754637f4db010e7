/** How much a button stands out. */
export enum Tone {
  Plain = 'plain',
  Primary = 'primary',
  Danger = 'danger',
}

/** The steps of the spacing scale, in pixels. */
export const space = { small: 8, medium: 16, large: 32 } as const
