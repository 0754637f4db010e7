/** @jsxImportSource vdtree */
export function Hello() {
  return <p class="hello">Hello, world!</p>
}
