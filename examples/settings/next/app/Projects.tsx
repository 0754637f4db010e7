'use client'

import { Button, Dialog, Table, type DialogHandle } from 'demo-ui/react'
import { useRef, useState } from 'react'
import { columns, projects, type Project } from '../../data'

export function Projects() {
  const [rows, setRows] = useState(projects)
  const [chosen, setChosen] = useState<Project>()
  const dialog = useRef<DialogHandle>(null)

  function ask(project: Project): void {
    setChosen(project)
    dialog.current?.open()
  }

  function leave(): void {
    setRows(rows.filter((row) => row !== chosen))
    dialog.current?.close()
  }

  return (
    <>
      <Table
        caption="Your projects"
        rows={rows}
        columns={columns}
        actions={(row) => (
          <Button aria-label={`Leave ${row.name}`} onClick={() => ask(row)}>
            Leave
          </Button>
        )}
      />
      <Dialog
        ref={dialog}
        heading="Leave this project?"
        footer={
          <>
            <Button onClick={() => dialog.current?.close()}>Stay</Button>
            <Button tone="danger" onClick={leave}>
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
