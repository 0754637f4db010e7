import { toHtmlString } from 'vdtree-ssr'

const [LEFT, WIDTH, ROW, TOP] = [320, 380, 26, 46]

/** The ratios as an SVG bar chart. */
export function chart(ratios) {
  const scale = WIDTH / Math.max(1.5, ...ratios.map(({ ratio }) => ratio))
  const height = TOP + ratios.length * ROW + 10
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
        vdtree ÷ the other. Shorter is better; the tick is a tie.
      </text>
      {ratios.map(({ label, ratio }, index) => (
        <g transform={`translate(${LEFT} ${TOP + index * ROW})`}>
          <text x={-10} y={13} text-anchor="end">
            {label}
          </text>
          <rect
            width={(ratio * scale).toFixed(1)}
            height={18}
            rx={3}
            fill={ratio <= 1 ? '#6b67e0' : '#e08a3c'}
          />
          <rect x={scale.toFixed(1)} y={-2} width={2} height={22} />
          <text x={(Math.max(ratio, 1) * scale + 8).toFixed(1)} y={13}>
            {ratio.toFixed(2)}
          </text>
        </g>
      ))}
    </svg>,
  )
}
