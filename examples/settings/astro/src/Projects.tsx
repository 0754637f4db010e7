import { Button, Dialog, Table, type DialogHandle } from 'demo-ui/vdtree'
import { useRef, useState } from 'vdtree'
import { columns, projects, type Project } from '../../data'

export function Projects() {
  const [rows, setRows] = useState(projects)
  const [chosen, setChosen] = useState<Project>()
  const dialog = useRef<DialogHandle>(null)
  const close = (): void => dialog.current?.close()
  return (
    <>
      <Table
        caption="Your projects"
        rows={rows}
        columns={columns}
        actions={(row) => (
          <Button
            aria-label={`Leave ${row.name}`}
            onclick={() => (setChosen(row), dialog.current?.open())}
          >
            Leave
          </Button>
        )}
      />
      <Dialog
        ref={dialog}
        heading="Leave this project?"
        footer={
          <>
            <Button onclick={close}>Stay</Button>
            <Button
              tone="danger"
              onclick={() => (setRows(rows.filter((row) => row !== chosen)), close())}
            >
              Leave
            </Button>
          </>
        }
      >
        You will lose access to {chosen?.name}.
      </Dialog>
    </>
  )
}
