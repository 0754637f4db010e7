import { createState } from 'vdtree'

const message = createState('')

export const say = (text: string) => message.set(text)
export const Message = () => <output>{message.get()}</output>
