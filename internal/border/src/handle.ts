type Members = Record<PropertyKey, unknown>

/** A ref for what a component gives to `useImperativeHandle`, for hosts that put methods on the component itself. */
export class Handle {
  current: Members | null = null

  /** A member of the latest handle. A method is called on it. */
  member(name: PropertyKey): unknown {
    const { current } = this
    const value = current?.[name]
    return typeof value === 'function' ? value.bind(current) : value
  }

  /** An object that always has the members of the latest handle. It has no prototype, so Svelte does not copy it. */
  members(): Members {
    return new Proxy(Object.create(null) as Members, {
      has: (own, name) => name in own || (!!this.current && name in this.current),
      get: (own, name) => own[name] ?? this.member(name),
    })
  }
}
