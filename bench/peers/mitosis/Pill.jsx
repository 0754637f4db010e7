export default function Pill(props) {
  return <span class={`pill pill-${props.tone ?? 'plain'}`}>{props.children}</span>
}
