'use server'

import { store, type Profile } from '../../data'

export async function save(profile: Profile): Promise<string> {
  return store(profile)
}
