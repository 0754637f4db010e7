export const products = Array.from({ length: 200 }, (_, id) => ({
  id,
  name: `Product ${id} & friends`,
  price: (id * 1.37).toFixed(2),
  tags: ['new', 'sale', 'eco'].slice(id % 3),
  inStock: id % 5 !== 0,
}))

const SENTENCE =
  'A component is written once, and each target turns its tree into what one host understands. '
export const sections = Array.from({ length: 60 }, (_, id) => ({
  id,
  title: `Section ${id}`,
  paragraphs: [0, 1, 2, 3].map(
    (n) => SENTENCE.repeat(4 + n) + (n === 3 ? `Is 1 < ${id} & "true"? ` : ''),
  ),
}))

export const orders = Array.from({ length: 200 }, (_, id) => ({
  id,
  customer: `Customer ${id}`,
  state: ['open', 'paid', 'sent'][id % 3],
  total: id * 7,
  lines: Array.from({ length: 2 + (id % 4) }, (_, n) => ({ name: `Part ${n}`, count: n + 1 })),
}))
