import { Button, Table, TextField } from 'demo-ui/vdtree'

export const wrong = [
  <Button tone="loud" />, // wrong
  <TextField name="name" />, // wrong
  <Table caption="a" rows={[{ id: 1 }]} actions={(row) => row.name} />, // wrong
]
