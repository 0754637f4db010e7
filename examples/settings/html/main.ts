import { space } from 'demo-ui/element'
import { columns, languages, profileIn, projects, store, type Project } from '../data'

const find = <Tag extends keyof HTMLElementTagNameMap>(tag: Tag) => document.querySelector(tag)!
const byId = (id: string): HTMLElement => document.getElementById(id)!
const [theme, toaster, form, table, dialog] = [
  find('ui-theme'),
  find('ui-toaster'),
  find('form'),
  find('ui-table'),
  find('ui-dialog'),
]

find('header').style.marginBottom = `${space.medium}px`
byId('toggle').addEventListener('select', () => {
  theme.mode = theme.mode === 'dark' ? 'light' : 'dark'
  byId('toggle').querySelector('span')!.textContent = theme.mode === 'dark' ? 'Light' : 'Dark'
})
byId('sign-out').addEventListener('select', () => toaster.show('Signed out'))

find('ui-select').options = languages
form.addEventListener('submit', (event) => {
  event.preventDefault()
  const profile = profileIn(new FormData(form))
  find('ui-text-field').error = profile.name ? undefined : 'Enter a name.'
  if (profile.name) toaster.show(store(profile))
})

let chosen: Project | undefined

function leaveButton(project: Project): HTMLElement {
  const button = document.createElement('ui-button')
  button.textContent = 'Leave'
  button.ariaLabel = `Leave ${project.name}`
  button.addEventListener('click', () => {
    byId('chosen').textContent = (chosen = project).name
    dialog.open()
  })
  return button
}

Object.assign(table, { rows: projects, columns, actions: leaveButton })
byId('stay').addEventListener('click', () => dialog.close())
byId('leave').addEventListener('click', () => {
  table.rows = table.rows?.filter((row) => row !== chosen)
  dialog.close()
})
