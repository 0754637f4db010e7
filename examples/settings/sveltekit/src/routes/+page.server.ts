import { fail } from '@sveltejs/kit'
import { profile, profileIn, store } from '../../../data'
import type { Actions } from './$types'

export const load = () => ({ profile })

export const actions = {
  async default({ request }) {
    const given = profileIn(await request.formData())
    return given.name ? { message: store(given) } : fail(400, { error: 'Enter a name.' })
  },
} satisfies Actions
