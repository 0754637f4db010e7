/** @jsxImportSource vdtree */
export interface GreeterProps {
  name: string
  greeting?: string
}

export function Greeter({ name, greeting = 'Hello' }: GreeterProps) {
  return (
    <p class="hello">
      {greeting}, <strong>{name}</strong>!
    </p>
  )
}
