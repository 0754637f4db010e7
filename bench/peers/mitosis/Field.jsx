export default function Field(props) {
  return (
    <label style={{ display: 'flex' }}>
      {props.label}{' '}
      <input value={props.value} onChange={(event) => props.onValueChange(event.target.value)} />
    </label>
  )
}
