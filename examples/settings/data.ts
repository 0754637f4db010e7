export interface Profile {
  name: string
  language: 'en' | 'fr' | 'sv'
  digest: boolean
}

export const profile: Profile = { name: 'Ada', language: 'en', digest: true }

export const languages = [
  { value: 'en', label: 'English' },
  { value: 'fr', label: 'French' },
  { value: 'sv', label: 'Swedish' },
] as const

export const projects = [
  { id: 1, name: 'Website', members: 12 },
  { id: 2, name: 'Billing', members: 3 },
  { id: 3, name: 'Mobile app', members: 7 },
]

export type Project = (typeof projects)[number]

export const columns = [
  { key: 'name', header: 'Project' },
  { key: 'members', header: 'Members' },
] as const

/** Stands where a real app would write to its database. */
export function store({ name, language, digest }: Profile): string {
  return `Saved ${name}: ${language}, digest ${digest ? 'on' : 'off'}`
}

export function profileIn(form: FormData): Profile {
  const language = form.get('language') as Profile['language']
  return { name: `${form.get('name')}`, language, digest: form.get('digest') === 'weekly' }
}
