import { toHtmlString } from 'vdtree-ssr'

const [LEFT, WIDTH, ROW, TOP] = [320, 380, 26, 46]

/** The goals as an SVG bar chart. */
export function chart(goals) {
  const scale = WIDTH / Math.max(1.5, ...goals.map(({ ratio }) => ratio))
  const height = TOP + goals.length * ROW + 10
  return toHtmlString(
    <svg
      xmlns="http://www.w3.org/2000/svg"
      viewBox={`0 0 760 ${height}`}
      font-family="system-ui, sans-serif"
      font-size={13}
      fill="#1c2030"
    >
      <rect width={760} height={height} fill="#fff" />
      <text x={LEFT} y={26} font-weight={600}>
        vdtree ÷ the other. Shorter is better; the tick is the goal.
      </text>
      {goals.map(({ label, ratio, limit, isMet }, index) => (
        <g transform={`translate(${LEFT} ${TOP + index * ROW})`}>
          <text x={-10} y={13} text-anchor="end">
            {label}
          </text>
          <rect
            width={(ratio * scale).toFixed(1)}
            height={18}
            rx={3}
            fill={isMet ? '#6b67e0' : '#e08a3c'}
          />
          <rect x={(limit * scale).toFixed(1)} y={-2} width={2} height={22} />
          <text x={(Math.max(ratio, limit) * scale + 8).toFixed(1)} y={13}>
            {ratio.toFixed(2)}
          </text>
        </g>
      ))}
    </svg>,
  )
}
