// What core and the border agree on. Each target carries a copy of the border, hence `Symbol.for`.

/** Among rest props: a function that makes the final props of the element that they are spread on. */
export const SPREAD: unique symbol = /* @__PURE__ */ Symbol.for('vdtree.spread')

/** On `TreeNode`: a map from a host's components to the tags that show them. */
export const STAND_INS: unique symbol = /* @__PURE__ */ Symbol.for('vdtree.standIns')

/** On a handler: what to call for the further events that its host's users expect, such as `input` for `change`. */
export const HABIT: unique symbol = /* @__PURE__ */ Symbol.for('vdtree.habit')

/** On an element: the `Field` that keeps it in step. */
export const FIELD: unique symbol = /* @__PURE__ */ Symbol.for('vdtree.field')

/** On a binding: gives the binding that a form reset goes to. Among props: a reset goes to the latest ones. */
export const RESET: unique symbol = /* @__PURE__ */ Symbol.for('vdtree.reset')

/** On a binding: true while no host controls it, so that a script may write to its field. */
export const LOOSE: unique symbol = /* @__PURE__ */ Symbol.for('vdtree.loose')

/** On a server's element: `AsChild` has lent it attributes that its own tree does not have. */
export const LENT: unique symbol = /* @__PURE__ */ Symbol.for('vdtree.lent')

/** On an element that a host places: the comment that stands for it in the tree. On that comment: the element. */
export const TWIN: unique symbol = /* @__PURE__ */ Symbol.for('vdtree.twin')

/** On a node: true while React's `Activity` hides it. Its text, or that of the guest which it marks, must stay off the page. */
export const VEILED: unique symbol = /* @__PURE__ */ Symbol.for('vdtree.veiled')

/** On a built library's component: its description, if it takes a binding. */
export const BOUND: unique symbol = /* @__PURE__ */ Symbol.for('vdtree.bound')

/** On nodes, once an app has a built library's `h`: shows one in React, whose parts it is given. */
export const IN_REACT: unique symbol = /* @__PURE__ */ Symbol.for('vdtree.inReact')
