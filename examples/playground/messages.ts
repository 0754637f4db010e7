// What the page, its compiler and its frame tell each other.

/** Lines count from 1, and columns from 0. */
export interface Position {
  line: number
  column: number
}

export interface Problem {
  message: string
  at?: Position | undefined
}

export interface Program {
  /** To read, and as CommonJS to run. */
  compiled: string
  script: string
  /** From `script` back to the source, in that order. */
  maps: string[]
}

export type Compiled = Program | { problem: Problem }

/** A component as the example uses it. A value that is not plain is only named by its kind. */
export interface Use {
  name: string
  props: [name: string, value: string | number | boolean | { kind: 'binding' | 'other' }][]
  children: string
}

export type ToFrame = { id: number; script: string }

export type FromFrame =
  | { kind: 'ready' }
  | { kind: 'shown'; id: number; html: string; use: Use }
  | { kind: 'failed'; id: number; message: string; at: Position | undefined }
