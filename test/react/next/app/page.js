import { Card, Heading, List, Picture } from 'ui/react'

export default function Page() {
  return (
    <Card tone="Loud" id="card" className="mine" style={{ margin: 0, marginTop: 1 }}>
      <Heading as="h1">Fruit</Heading>
      <List items={['Apple', 'Pear']} />
      <Picture src="data:," width={1} />
    </Card>
  )
}
