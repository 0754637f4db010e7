import { useState } from 'react'
import * as Kit from '.'

export function Profile() {
  const [name, setName] = useState('Ada')
  return (
    <Kit.Dialog>
      <Kit.DialogTrigger asChild>
        <Kit.Button variant="outline">Edit {name}</Kit.Button>
      </Kit.DialogTrigger>
      <Kit.DialogContent>
        <Kit.DialogTitle>Profile</Kit.DialogTitle>
        <Kit.DialogDescription>Others see this name.</Kit.DialogDescription>
        <Kit.Input
          aria-label="Name"
          value={name}
          onInput={(event) => setName((event.target as HTMLInputElement).value)}
        />
      </Kit.DialogContent>
    </Kit.Dialog>
  )
}

export const Settings = () => (
  <Kit.Tabs defaultValue="sound">
    <Kit.TabsList>
      <Kit.TabsTrigger value="sound">Sound</Kit.TabsTrigger>
      <Kit.TabsTrigger value="mail">Mail</Kit.TabsTrigger>
    </Kit.TabsList>
    <Kit.TabsContent value="sound">
      <Kit.Slider aria-label="Volume" defaultValue={[40]} />
    </Kit.TabsContent>
    <Kit.TabsContent value="mail">
      <Kit.Switch aria-label="Newsletter" defaultChecked />
    </Kit.TabsContent>
  </Kit.Tabs>
)

export const Fruit = () => (
  <Kit.Select defaultValue="pear">
    <Kit.SelectTrigger aria-label="Fruit">
      <Kit.SelectValue />
    </Kit.SelectTrigger>
    <Kit.SelectContent>
      <Kit.SelectItem value="apple">Apple</Kit.SelectItem>
      <Kit.SelectItem value="pear">Pear</Kit.SelectItem>
    </Kit.SelectContent>
  </Kit.Select>
)
