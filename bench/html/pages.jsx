// One source, compiled with each library's own JSX.

const products = Array.from({ length: 200 }, (_, id) => ({
  id,
  name: `Product ${id} & friends`,
  price: (id * 1.37).toFixed(2),
  tags: ['new', 'sale', 'eco'].slice(id % 3),
  inStock: id % 5 !== 0,
}))

function Card({ product }) {
  return (
    <li className={product.inStock ? 'card' : 'card sold-out'} data-id={product.id}>
      <a href={`/products/${product.id}`} title={product.name}>
        <img src={`/images/${product.id}.jpg`} alt={product.name} width={120} height={80} />
      </a>
      <h2>{product.name}</h2>
      <p className="price" style={{ color: product.inStock ? 'green' : 'grey' }}>
        {product.price}
      </p>
      <ul className="tags">
        {product.tags.map((tag) => (
          <li key={tag}>{tag}</li>
        ))}
      </ul>
      <button type="button" disabled={!product.inStock}>
        Add to basket
      </button>
    </li>
  )
}

function Branch({ depth }) {
  return depth ? (
    <div className="branch">
      <Branch depth={depth - 1} />
      <Branch depth={depth - 1} />
    </div>
  ) : (
    <span className="leaf">leaf</span>
  )
}

const SENTENCE =
  'A component is written once, and each target turns its tree into what one host understands. '
const sections = Array.from({ length: 60 }, (_, id) => ({
  id,
  title: `Section ${id}`,
  paragraphs: [0, 1, 2, 3].map(
    (n) => SENTENCE.repeat(4 + n) + (n === 3 ? `Is 1 < ${id} & "true"? ` : ''),
  ),
}))

function Section({ section }) {
  return (
    <section>
      <h2>{section.title}</h2>
      {section.paragraphs.map((text, n) => (
        <p key={n}>
          {text}
          <em>Read on.</em>
        </p>
      ))}
    </section>
  )
}

export const pages = {
  'product list': () => (
    <ul>
      {products.map((product) => (
        <Card key={product.id} product={product} />
      ))}
    </ul>
  ),
  'deep tree': () => <Branch depth={10} />,
  'text-heavy page': () => (
    <article>
      {sections.map((section) => (
        <Section key={section.id} section={section} />
      ))}
    </article>
  ),
}
