import { Button, Dialog, Table, type DialogHandle } from 'demo-ui/solid'
import { createSignal } from 'solid-js'
import { columns, projects, type Project } from '../../data'

export function Projects() {
  const [rows, setRows] = createSignal(projects)
  const [chosen, setChosen] = createSignal<Project>()
  let dialog!: DialogHandle

  function ask(project: Project): void {
    setChosen(project)
    dialog.open()
  }

  function leave(): void {
    setRows(rows().filter((row) => row !== chosen()))
    dialog.close()
  }

  return (
    <>
      <Table
        caption="Your projects"
        rows={rows()}
        columns={columns}
        actions={(row) => (
          <Button aria-label={`Leave ${row.name}`} onClick={[ask, row]}>
            Leave
          </Button>
        )}
      />
      <Dialog
        ref={dialog}
        heading="Leave this project?"
        footer={
          <>
            <Button onClick={() => dialog.close()}>Stay</Button>
            <Button tone="danger" onClick={leave}>
              Leave
            </Button>
          </>
        }
      >
        You will lose access to {chosen()?.name}.
      </Dialog>
    </>
  )
}
