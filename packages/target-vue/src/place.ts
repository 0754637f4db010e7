import { fail, type Instance, type Namespace } from 'vdtree/target'

/** The HTML parser nests no deeper, and Vue cannot recover from running out of stack. */
const MAX_LEVELS = 512

/** What lies around a child. Equal places are one object, so that Vue can skip a component by its props. */
export class Place {
  private readonly inner: Partial<Record<Namespace, Place>> = {}

  constructor(
    readonly namespace: Namespace,
    private readonly level: number,
    /** On a server, the `select` around it. */
    readonly select?: { value: unknown },
  ) {}

  /** The place inside an element that stands here, and whose children are in `namespace`. */
  inside(namespace: Namespace, owner: Instance): Place {
    if (this.level >= MAX_LEVELS) fail(`more than ${MAX_LEVELS} elements are nested`, owner)
    return (this.inner[namespace] ??= new Place(namespace, this.level + 1, this.select))
  }

  inSelect(value: unknown): Place {
    return new Place(this.namespace, this.level, { value })
  }
}

export const TOP: Record<Namespace, Place> = {
  html: /* @__PURE__ */ new Place('html', 0),
  svg: /* @__PURE__ */ new Place('svg', 0),
  math: /* @__PURE__ */ new Place('math', 0),
}
