// One source, compiled with each library's own JSX.
import { orders, products, sections } from './data.js'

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

const Badge = ({ state }) => <span className={`badge ${state}`}>{state}</span>

const Line = ({ line }) => (
  <li>
    {line.count} × <b>{line.name}</b>
  </li>
)

function Order({ order }) {
  return (
    <tr id={`order-${order.id}`}>
      <th scope="row">{order.customer}</th>
      <td>
        <Badge state={order.state} />
      </td>
      <td>
        <ul>
          {order.lines.map((line) => (
            <Line key={line.name} line={line} />
          ))}
        </ul>
      </td>
      <td className="number">{order.total}</td>
    </tr>
  )
}

export const ProductList = () => (
  <ul>
    {products.map((product) => (
      <Card key={product.id} product={product} />
    ))}
  </ul>
)

export const OrderTable = () => (
  <table>
    <tbody>
      {orders.map((order) => (
        <Order key={order.id} order={order} />
      ))}
    </tbody>
  </table>
)

export const DeepTree = () => <Branch depth={10} />

export const TextPage = () => (
  <article>
    {sections.map((section) => (
      <Section key={section.id} section={section} />
    ))}
  </article>
)
