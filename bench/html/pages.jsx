// One source, compiled with each library's own JSX.
import { products, sections } from './data.js'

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

export const ProductList = () => (
  <ul>
    {products.map((product) => (
      <Card key={product.id} product={product} />
    ))}
  </ul>
)

export const DeepTree = () => <Branch depth={10} />

export const TextPage = () => (
  <article>
    {sections.map((section) => (
      <Section key={section.id} section={section} />
    ))}
  </article>
)
