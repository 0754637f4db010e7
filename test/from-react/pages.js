// What consumers write, in the markup of `write.js`, and what a user then does. A click with no name is outside everything.
export const PAGES = [
  {
    name: "a dialog that is bound, with the page's own trigger",
    state: `{ open: false }`,
    markup: `
      <Dialog bind:open="open"><DialogTrigger asChild><button>Edit</button></DialogTrigger>
      <DialogContent><DialogTitle>Profile</DialogTitle>
      <DialogDescription>Change it</DialogDescription><input aria-label="Name" /></DialogContent>
      </Dialog><p>{s.open ? 'open' : 'closed'}</p>`,
    steps: ['click Edit', 'press Tab', 'press Tab', 'press Escape', 'press Enter', 'click Close'],
  },
  {
    name: 'a dialog that the page opens, and a click outside closes',
    state: `{ open: false }`,
    markup: `
      <button onClick={set('open', true)}>Show</button>
      <Dialog open={s.open} onOpenChange={set('open', e)}><DialogContent>
      <DialogTitle>Profile</DialogTitle><DialogDescription>Change it</DialogDescription>
      <DialogClose asChild><Button>Done</Button></DialogClose></DialogContent></Dialog>`,
    steps: ['click Show', 'click', 'click Show', 'click Done'],
  },
  {
    name: 'a dialog in a dialog',
    markup: `
      <Dialog onOpenChange="outer"><DialogTrigger>Outer</DialogTrigger><DialogContent>
      <DialogTitle>Profile</DialogTitle><DialogDescription>Change it</DialogDescription>
      <Dialog onOpenChange="inner"><DialogTrigger>Inner</DialogTrigger><DialogContent>
      <DialogTitle>Second</DialogTitle><DialogDescription>On top</DialogDescription>
      </DialogContent></Dialog></DialogContent></Dialog>`,
    steps: ['click Outer', 'click Inner', 'press Escape', 'press Escape'],
  },
  {
    name: 'a trigger whose own handler runs first, and can prevent it',
    state: `{ locked: true }`,
    markup: `
      <Dialog onOpenChange="open"><DialogTrigger asChild onClick="trigger">
      <button onClick={log('child', s.locked && e.preventDefault())}>Edit</button></DialogTrigger>
      <DialogContent><DialogTitle>Profile</DialogTitle>
      <DialogDescription>Change it</DialogDescription></DialogContent></Dialog>
      <button onClick={set('locked', false)}>Unlock</button>`,
    steps: ['click Edit', 'click Unlock', 'click Edit'],
  },
  {
    name: 'a trigger whose own handler stops the event',
    markup: `
      <div onClick="row"><Popover onOpenChange="open"><PopoverTrigger asChild>
      <button onClick={e.stopPropagation()}>More</button></PopoverTrigger>
      <PopoverContent>Inside</PopoverContent></Popover><b>Row</b></div>`,
    steps: ['click Row', 'click More', 'press Escape'],
  },
  {
    name: 'an alert dialog',
    markup: `
      <AlertDialog><AlertDialogTrigger asChild><Button variant="danger">Delete</Button>
      </AlertDialogTrigger><AlertDialogContent><AlertDialogTitle>Sure?</AlertDialogTitle>
      <AlertDialogDescription>It is final</AlertDialogDescription>
      <AlertDialogCancel>Keep</AlertDialogCancel>
      <AlertDialogAction onClick="deleted">Yes</AlertDialogAction></AlertDialogContent>
      </AlertDialog>`,
    steps: ['click Delete', 'click', 'press Enter', 'click Delete', 'click Yes'],
  },
  {
    name: 'a menu by pointer',
    markup: `
      <DropdownMenu><DropdownMenuTrigger asChild><Button>Actions</Button></DropdownMenuTrigger>
      <DropdownMenuContent><DropdownMenuItem onSelect="copy">Copy</DropdownMenuItem>
      <DropdownMenuItem disabled>Paste</DropdownMenuItem>
      <DropdownMenuItem onSelect="rename">Rename</DropdownMenuItem></DropdownMenuContent>
      </DropdownMenu>`,
    steps: ['click Actions', 'hover Rename', 'click Paste', 'click Copy'],
  },
  {
    name: 'a menu by keyboard',
    markup: `
      <DropdownMenu><DropdownMenuTrigger asChild><Button>Actions</Button></DropdownMenuTrigger>
      <DropdownMenuContent><DropdownMenuItem onSelect="copy">Copy</DropdownMenuItem>
      <DropdownMenuItem disabled>Paste</DropdownMenuItem>
      <DropdownMenuItem onSelect="rename">Rename</DropdownMenuItem></DropdownMenuContent>
      </DropdownMenu>`,
    steps: ['press Tab', 'press Enter', 'press ArrowDown', 'press Home', 'type r', 'press Enter'],
  },
  {
    name: 'a menu with choices',
    state: `{ grid: false, size: 's' }`,
    markup: `
      <DropdownMenu><DropdownMenuTrigger asChild><Button>Actions</Button></DropdownMenuTrigger>
      <DropdownMenuContent>
      <DropdownMenuCheckboxItem bind:checked="grid">Grid</DropdownMenuCheckboxItem>
      <DropdownMenuRadioGroup bind:value="size">
      <DropdownMenuRadioItem value="s">Small</DropdownMenuRadioItem>
      <DropdownMenuRadioItem value="l">Large</DropdownMenuRadioItem></DropdownMenuRadioGroup>
      </DropdownMenuContent></DropdownMenu><p>{s.size}</p>`,
    steps: ['click Actions', 'click Grid', 'click Actions', 'click Large', 'click Actions'],
  },
  {
    name: 'a submenu',
    markup: `
      <DropdownMenu><DropdownMenuTrigger asChild><Button>Actions</Button></DropdownMenuTrigger>
      <DropdownMenuContent><DropdownMenuSub><DropdownMenuSubTrigger>Share</DropdownMenuSubTrigger>
      <DropdownMenuSubContent><DropdownMenuItem onSelect="copy">Copy</DropdownMenuItem>
      <DropdownMenuItem disabled>Paste</DropdownMenuItem>
      <DropdownMenuItem onSelect="rename">Rename</DropdownMenuItem></DropdownMenuSubContent>
      </DropdownMenuSub></DropdownMenuContent></DropdownMenu>`,
    steps: [
      'press Tab',
      'press Enter',
      'press ArrowRight',
      'press ArrowLeft',
      'press ArrowRight',
      'press Enter',
    ],
  },
  {
    name: "a menu of the page's list, with a link",
    state: `{ names: ['Al', 'Bo'] }`,
    markup: `
      <button onClick={set('names', ['Cy', 'Al'])}>Change</button><DropdownMenu>
      <DropdownMenuTrigger asChild><Button>Actions</Button></DropdownMenuTrigger>
      <DropdownMenuContent><For each={s.names}>
      <DropdownMenuItem onSelect={log(item)}>{item}</DropdownMenuItem></For>
      <DropdownMenuItem asChild><a href="#help">Help</a></DropdownMenuItem></DropdownMenuContent>
      </DropdownMenu>`,
    steps: [
      'click Change',
      'click Actions',
      'press ArrowDown',
      'press End',
      'press ArrowUp',
      'press Enter',
    ],
  },
  {
    name: 'a context menu',
    markup: `
      <ContextMenu><ContextMenuTrigger>Area</ContextMenuTrigger><ContextMenuContent>
      <ContextMenuItem onSelect="back">Back</ContextMenuItem></ContextMenuContent></ContextMenu>`,
    steps: ['rightclick Area', 'press ArrowDown', 'press Enter'],
  },
  {
    name: 'a popover with a field',
    state: `{ open: false, width: '' }`,
    markup: `
      <Popover bind:open="open"><PopoverTrigger>Size</PopoverTrigger><PopoverContent>
      <Input aria-label="Width" bind:value="width onChange" /><PopoverClose>OK</PopoverClose>
      </PopoverContent></Popover><p>{s.width}</p>`,
    steps: ['click Size', 'type 42', 'click OK', 'click Size', 'click'],
  },
  {
    name: 'a tooltip',
    markup: `
      <Tooltip><TooltipTrigger asChild><button>Save</button></TooltipTrigger>
      <TooltipContent>Saves it</TooltipContent></Tooltip>`,
    steps: ['hover Save', 'hover', 'press Tab', 'press Escape'],
  },
  {
    name: 'two triggers on one element',
    markup: `
      <Dialog><Tooltip><TooltipTrigger asChild><DialogTrigger asChild>
      <button onClick="own">Edit</button></DialogTrigger></TooltipTrigger>
      <TooltipContent>Tip</TooltipContent></Tooltip><DialogContent>
      <DialogTitle>Profile</DialogTitle><DialogDescription>Change it</DialogDescription>
      </DialogContent></Dialog>`,
    steps: ['press Tab', 'press Enter', 'press Escape'],
  },
  {
    name: 'a select by pointer',
    state: `{ fruit: '' }`,
    markup: `
      <Select bind:value="fruit"><SelectTrigger aria-label="Fruit">
      <SelectValue placeholder="Choose" /></SelectTrigger><SelectContent>
      <SelectItem value="a">Apple</SelectItem><SelectItem value="p">Pear</SelectItem>
      </SelectContent></Select><p>{s.fruit}</p>`,
    steps: ['click Fruit', 'click Pear', 'click Fruit', 'press Escape'],
  },
  {
    name: 'a select in a form, by keyboard',
    markup: `
      <form><Select name="fruit" defaultValue="a" onValueChange="fruit">
      <SelectTrigger aria-label="Fruit"><SelectValue placeholder="Choose" /></SelectTrigger>
      <SelectContent><SelectItem value="a">Apple</SelectItem>
      <SelectItem value="p">Pear</SelectItem></SelectContent></Select></form>`,
    steps: ['press Tab', 'press Enter', 'press ArrowDown', 'press Enter'],
  },
  {
    name: 'a checkbox with a label, in a form',
    state: `{ agreed: false }`,
    markup: `
      <form><Checkbox id="terms" name="terms" bind:checked="agreed" />
      <Label htmlFor="terms">Agree</Label></form><p>{s.agreed ? 'yes' : 'no'}</p>`,
    steps: ['click Agree', 'press Tab', 'click Agree'],
  },
  {
    name: "a switch that React's form hears",
    markup: `
      <Form onClick="click" onSubmit={log('sent', e.preventDefault())}>
      <Switch name="wifi" aria-label="Wifi" onCheckedChange="wifi" /><Button>Send</Button></Form>`,
    steps: ['click Wifi', 'press Space', 'press Space', 'click Send'],
  },
  {
    name: 'a switch that the page refuses to change',
    markup: `
      <Switch aria-label="Locked" checked={false} onCheckedChange="asked" />`,
    steps: ['click Locked', 'press Space'],
  },
  {
    name: 'radios',
    state: `{ plan: 'free' }`,
    markup: `
      <form><RadioGroup name="plan" bind:value="plan">
      <RadioGroupItem value="free" aria-label="Free" />
      <RadioGroupItem value="pro" aria-label="Pro" /></RadioGroup></form>`,
    steps: ['press Tab', 'click Pro', 'click Free'],
  },
  {
    name: 'a slider',
    state: `{ volume: [20] }`,
    markup: `
      <form><Slider name="volume" aria-label="Volume" bind:value="volume" step={10} /></form>
      <p>{s.volume[0]}</p>`,
    steps: ['press Tab', 'press ArrowRight', 'press End', 'press ArrowLeft'],
  },
  {
    name: 'a slider that is mounted by a render',
    markup: `
      <Collapsible><CollapsibleTrigger>Sound</CollapsibleTrigger><CollapsibleContent>
      <Slider aria-label="Volume" defaultValue={[40]} onValueChange="volume" /></CollapsibleContent></Collapsible>`,
    steps: ['click Sound', 'press Tab', 'press ArrowRight'],
  },
  {
    name: "tabs, whose panel has the page's own state",
    state: `{ tab: 'a', n: 0 }`,
    markup: `
      <Tabs bind:value="tab"><TabsList><TabsTrigger value="a">One</TabsTrigger>
      <TabsTrigger value="b">Two</TabsTrigger></TabsList><TabsContent value="a">
      <button onClick={set('n', s.n + 1)}>Add</button><i>{s.n}</i></TabsContent>
      <TabsContent value="b">Second</TabsContent></Tabs>`,
    steps: ['click Add', 'click Two', 'press ArrowLeft', 'press Tab'],
  },
  {
    name: 'an accordion',
    state: `{ all: ['First', 'Last'] }`,
    markup: `
      <Accordion type="single" collapsible onValueChange="item"><For each={s.all}>
      <AccordionItem value={item}><AccordionTrigger>{item}</AccordionTrigger><AccordionContent>
      <p>Text</p></AccordionContent></AccordionItem></For></Accordion>`,
    steps: ['click First', 'press ArrowDown', 'press Enter', 'press Enter'],
  },
  {
    name: "a collapsible around the page's condition",
    state: `{ more: false }`,
    markup: `
      <Collapsible defaultOpen><CollapsibleTrigger>Fold</CollapsibleTrigger><CollapsibleContent>
      <button onClick={set('more', !s.more)}>More</button><If when={s.more}><Badge>New</Badge>
      </If></CollapsibleContent></Collapsible>`,
    steps: ['click More', 'click Fold', 'click Fold', 'click More'],
  },
  {
    name: 'toggles',
    state: `{ marks: [] }`,
    markup: `
      <ToggleGroup type="multiple" bind:value="marks">
      <ToggleGroupItem value="b">Bold</ToggleGroupItem>
      <ToggleGroupItem value="i">Italic</ToggleGroupItem></ToggleGroup><p>{s.marks.join()}</p>`,
    steps: ['click Italic', 'press ArrowLeft', 'press Space', 'click Italic'],
  },
  {
    name: 'a command palette',
    state: `{ query: '' }`,
    markup: `
      <Command label="Commands"><CommandInput aria-label="Search" bind:value="query" />
      <CommandList><CommandEmpty>Nothing</CommandEmpty><CommandGroup heading="Files">
      <CommandItem onSelect="run">Open</CommandItem>
      <CommandItem onSelect="run">Close</CommandItem></CommandGroup></CommandList></Command>`,
    steps: ['click Search', 'press ArrowDown', 'type op', 'press Enter', 'type zz'],
  },
  {
    name: 'a toast',
    markup: `
      <Toaster duration={60000} closeButton /><Button onClick={toast('Saved')}>Save</Button>`,
    steps: ['click Save', 'click Close toast'],
  },
  {
    name: 'a calendar',
    state: `{ month: new Date(2030, 4, 1), day: undefined }`,
    markup: `
      <Calendar mode="single" defaultMonth={s.month} today={s.month} bind:selected="day onSelect" />
      <p>{s.day ? s.day.getDate() : 'none'}</p>`,
    steps: ['click 14', 'press ArrowRight', 'press Enter', 'click Go to the Next Month'],
  },
  {
    name: 'fields in a form that is reset',
    state: `{ note: '' }`,
    markup: `
      <form><Input name="name" aria-label="Name" defaultValue="Al" />
      <Textarea name="note" aria-label="Note" bind:value="note onChange" />
      <Button type="reset">Reset</Button></form><button onClick={set('note', 'set')}>Set</button>
      <p>{s.note}</p>`,
    steps: ['click Name', 'type ex', 'click Reset', 'click Note', 'type hi', 'click Set'],
  },
  {
    name: 'a controlled field that refuses digits',
    markup: `
      <Letters />`,
    steps: ['click Letters', 'type ab', 'type 1', 'press Home', 'type c'],
  },
  {
    name: 'slots, and one with an argument',
    state: `{ people: [{ id: 'Al' }, { id: 'Bo' }] }`,
    markup: `
      <Card heading="Team"><List items={s.people}><Slot name="row" arg="person">
      <Button onClick={log(person.id)}>{person.id}</Button></Slot></List><Slot name="footer">
      <Progress aria-label="Done" value={s.people.length} /></Slot></Card>
      <button onClick={set('people', s.people.slice(1))}>Drop</button>`,
    steps: ['click Bo', 'click Drop'],
  },
  {
    name: 'a link as a button',
    markup: `
      <Button asChild variant="outline" onClick="button"><a href="#top" onClick="link">Top</a>
      </Button><Button disabled onClick="never">Off</Button>`,
    steps: ['click Off', 'click Top'],
  },
  {
    name: "children that React's code counts",
    state: `{ names: ['A', 'B', 'C', 'D'] }`,
    markup: `
      <AvatarGroup max={2}><For each={s.names}><Avatar><AvatarFallback>{item}</AvatarFallback>
      </Avatar></For></AvatarGroup><button onClick={set('names', s.names.slice(1))}>Drop</button>`,
    steps: ['click Drop', 'click Drop'],
  },
  {
    name: 'handlers of both kinds, in order',
    markup: `
      <div onClick="1"><Box onClick="2"><p onClick="3"><Button onClick="4"><b onClick="5">Go</b>
      </Button></p></Box></div>`,
    steps: ['click Go'],
  },
  {
    name: 'events through a portal',
    markup: `
      <Box onClick="click" onKeyDown="key"><Away><p><Button onClick="inner">Far</Button></p>
      </Away></Box>`,
    steps: ['click Far', 'press a'],
  },
  {
    name: "an Activity around the page's own content, which changes while it is hidden",
    state: `{ shown: false, more: false }`,
    markup: `
      <button onClick={set('shown', !s.shown)}>Show</button><button onClick={set('more', !s.more)}>More</button>
      <form><Kept isShown={s.shown} label={s.more ? 'Long' : 'Cut'}>
      {s.more ? 'Two' : 'One'}<input aria-label="Name" name="name" />
      <If when={s.more}><b>New</b></If><p><Watcher onWatch="watch" /><Away><u>Far</u></Away></p>
      </Kept></form>`,
    steps: ['click Show', 'click Name', 'type a', 'click Show', 'click More', 'click Show'],
  },
  {
    name: 'a prop whose name starts like a data attribute',
    state: `{ rows: ['a'] }`,
    markup: `
      <button onClick={set('rows', ['a', 'b'])}>Add</button><Source dataSource={s.rows} />`,
    steps: ['click Add'],
  },
  {
    name: 'an error boundary',
    markup: `
      <Boundary onError="caught"><p><Bomb /></p></Boundary>`,
    steps: ['click Explode'],
  },
  {
    name: 'flushSync',
    markup: `
      <Eager onSeen="seen"><p><Toned /></p></Eager>`,
    steps: ['click Step', 'click Step'],
  },
  {
    name: 'lazy and use',
    markup: `
      <Later />`,
    steps: ['click Load'],
  },
  {
    name: "a context, through the page's elements",
    state: `{ tone: 'soft' }`,
    markup: `
      <Tone value={s.tone}><div><Toned /></div></Tone><Toned />
      <button onClick={set('tone', 'loud')}>Louder</button>`,
    steps: ['click Louder'],
  },
  {
    name: "Base UI's dialog, with an element to render",
    markup: `
      <BaseDialog onOpenChange="open"><BaseDialogTrigger><Slot name="render"><button>Edit</button>
      </Slot></BaseDialogTrigger><BaseDialogPortal><BaseDialogPopup className="kit-dialog">
      <BaseDialogTitle>Title</BaseDialogTitle><BaseDialogClose>Shut</BaseDialogClose>
      </BaseDialogPopup></BaseDialogPortal></BaseDialog>`,
    steps: ['click Edit', 'press Escape', 'press Enter', 'click Shut'],
  },
  {
    name: "Base UI's menu",
    markup: `
      <BaseMenu><BaseMenuTrigger>Song</BaseMenuTrigger><BaseMenuPortal><BaseMenuPositioner>
      <BaseMenuPopup className="kit-panel"><BaseMenuItem onClick="play">Play</BaseMenuItem>
      <BaseMenuItem onClick="skip">Skip</BaseMenuItem></BaseMenuPopup></BaseMenuPositioner>
      </BaseMenuPortal></BaseMenu>`,
    steps: ['press Tab', 'press ArrowDown', 'press ArrowDown', 'press Enter'],
  },
  {
    name: "Base UI's tabs and checkbox",
    state: `{ tab: 'a', on: false }`,
    markup: `
      <BaseTabs bind:value="tab"><BaseTabList><BaseTab value="a">One</BaseTab>
      <BaseTab value="b">Two</BaseTab></BaseTabList><BaseTabPanel value="a">First</BaseTabPanel>
      <BaseTabPanel value="b"><form><BaseCheckbox name="on" bind:checked="on">Tick</BaseCheckbox>
      </form></BaseTabPanel></BaseTabs>`,
    steps: ['click Two', 'click Tick', 'press Space'],
  },
  {
    name: "Headless UI's list box",
    state: `{ who: 'al' }`,
    markup: `
      <form><Listbox name="who" bind:value="who onChange"><ListboxButton>Who</ListboxButton>
      <ListboxOptions><ListboxOption value="al">Al</ListboxOption>
      <ListboxOption value="bo">Bo</ListboxOption></ListboxOptions></Listbox></form><p>{s.who}</p>`,
    steps: ['click Who', 'press ArrowDown', 'press Enter'],
  },
  {
    name: "Headless UI's menu and switch",
    state: `{ on: false }`,
    markup: `
      <HeadlessSwitch bind:checked="on onChange">Power</HeadlessSwitch><HeadlessMenu>
      <MenuButton>Options</MenuButton><MenuItems><MenuItem><button onClick="edit">Edit</button>
      </MenuItem></MenuItems></HeadlessMenu>`,
    steps: ['click Power', 'press Tab', 'press Enter', 'press Enter'],
  },
  {
    name: "Headless UI's dialog",
    state: `{ open: false }`,
    markup: `
      <button onClick={set('open', true)}>Show</button>
      <HeadlessDialog open={s.open} onClose={set('open', false)}>
      <HeadlessDialogPanel className="kit-dialog"><HeadlessDialogTitle>Title</HeadlessDialogTitle>
      <button>Inside</button></HeadlessDialogPanel></HeadlessDialog>`,
    steps: ['click Show', 'press Tab', 'press Escape'],
  },
  {
    name: "React Aria's field",
    state: `{ mail: '' }`,
    markup: `
      <form><TextField name="mail" type="email" isRequired bind:value="mail onChange">
      <AriaLabel>Mail</AriaLabel><AriaInput /><FieldError /></TextField>
      <AriaButton type="submit">Send</AriaButton></form><p>{s.mail}</p>`,
    steps: ['click Send', 'type al', 'press Tab'],
  },
  {
    name: "React Aria's modal",
    state: `{ open: false }`,
    markup: `
      <AriaDialogTrigger bind:isOpen="open onOpenChange">
      <AriaButton onPress={log('pressed')}>Sign up</AriaButton><Modal className="kit-dialog">
      <AriaDialog aria-label="Welcome"><AriaButton onPress={set('open', false)}>Leave</AriaButton>
      </AriaDialog></Modal></AriaDialogTrigger>`,
    steps: ['click Sign up', 'press Tab', 'press Escape', 'press Enter', 'click Leave'],
  },
  {
    name: "React Aria's list box",
    state: `{ pets: ['Cat', 'Dog', 'Eel'] }`,
    markup: `
      <AriaListBox aria-label="Pets" selectionMode="single" onSelectionChange="chosen">
      <For each={s.pets}><AriaListBoxItem id={item} textValue={item}>{item}</AriaListBoxItem>
      </For></AriaListBox><button onClick={set('pets', ['Owl', 'Dog', 'Cat'])}>Change</button>`,
    steps: ['click Dog', 'press ArrowUp', 'press Space', 'click Change'],
  },
]
