import { Button, Select, Table, TextField } from 'demo-ui/solid'

export const wrong = [
  <Button tone="loud" />, // wrong
  <TextField name="name" />, // wrong
  <Select label="a" options={[]} onValueChange={(value: number) => value} />, // wrong
  <Table caption="a" rows={[{ id: 1 }]} actions={(row) => row.name} />, // wrong
]
