import { store, type Profile } from '../../../data'

export default defineEventHandler(async (event) => store(await readBody<Profile>(event)))
