import { Card, Counter } from 'ui/react'

export default function Page() {
  return (
    <Card>
      <Counter />
    </Card>
  )
}
