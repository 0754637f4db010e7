// The design system's components that the page uses, written by hand in React.
import { useId, useState } from 'react'

const classes = (...names) => names.filter(Boolean).join(' ')

export function Button({ tone = 'plain', icon: Icon, as, className, children, ...rest }) {
  const Tag = as ?? 'button'
  return (
    <Tag
      className={classes('ui-button', `ui-${tone}`, className)}
      type={as ? undefined : 'button'}
      {...rest}
    >
      {Icon && <Icon className="ui-icon" />}
      {children}
    </Tag>
  )
}

export function Checkbox({ children, ...rest }) {
  return (
    <label className="ui-checkbox">
      <input {...rest} type="checkbox" />
      <span>{children}</span>
    </label>
  )
}

function Field({ label, hint, error, id: given, children }) {
  const ownId = useId()
  const id = given ?? ownId
  const noteId = error || hint ? `${id}-note` : undefined
  return (
    <div className="ui-field">
      <label htmlFor={id}>{label}</label>
      {children({ id, 'aria-describedby': noteId, 'aria-invalid': error ? true : undefined })}
      {noteId && (
        <div id={noteId} className={classes('ui-note', error && 'ui-error')}>
          {error || hint}
        </div>
      )}
    </div>
  )
}

export function TextField({ label, hint, error, id, className, ...rest }) {
  return (
    <Field label={label} hint={hint} error={error} id={id}>
      {(wiring) => <input className={classes('ui-control', className)} {...wiring} {...rest} />}
    </Field>
  )
}

export function Table({ caption, rows = [], columns = [], actions }) {
  const [order, setOrder] = useState()
  const compare = (a, b) =>
    order.sign * `${a[order.key]}`.localeCompare(`${b[order.key]}`, 'en', { numeric: true })
  return (
    <table className="ui-table">
      <caption>{caption}</caption>
      <thead>
        <tr>
          {columns.map(({ key, header }) => {
            const sign = order?.key === key ? order.sign : undefined
            return (
              <th key={key} scope="col" aria-sort={sign && (sign > 0 ? 'ascending' : 'descending')}>
                <button type="button" onClick={() => setOrder({ key, sign: sign === 1 ? -1 : 1 })}>
                  {header}
                </button>
              </th>
            )
          })}
          {actions && <td />}
        </tr>
      </thead>
      <tbody>
        {(order ? rows.toSorted(compare) : rows).map((row) => (
          <tr key={row.id}>
            {columns.map(({ key }) => (
              <td key={key}>{`${row[key]}`}</td>
            ))}
            {actions && <td className="ui-row-actions">{actions(row)}</td>}
          </tr>
        ))}
      </tbody>
    </table>
  )
}
