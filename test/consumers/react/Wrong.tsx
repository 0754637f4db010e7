import { Combobox, Counter, Dialog, Greeter, searchFruit } from 'example-ui/react'

export const wrong = [
  <Counter step="2" />, // wrong
  <Greeter />, // wrong
  <Combobox search={searchFruit} onValueChange={(next: number) => next} />, // wrong
  <Dialog open title="" onClose={() => {}} footer={{ tag: 'b' }} />, // wrong
]
