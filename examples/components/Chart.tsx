/** @jsxImportSource vdtree */
import { withState } from 'vdtree'

export interface ChartProps {
  data: { label: string; value: number }[]
}

export const Chart = withState<string | null, ChartProps>(null, (active, { data }) => {
  const top = Math.max(1, ...data.map(({ value }) => value))
  return (
    <svg class="chart" viewBox={`0 0 ${data.length * 40} 110`} role="img" aria-label="Bar chart">
      {data.map(({ label, value }, index) => {
        const height = (value / top) * 78
        return (
          <g
            key={label}
            class={{ active: label === active.get() }}
            transform={`translate(${index * 40 + 20} 94)`}
            text-anchor="middle"
            onpointerenter={() => active.set(label)}
            onpointerleave={() => active.set(null)}
          >
            <rect x={-14} y={-height} width={28} height={height} rx={3} />
            <text y={12}>{label}</text>
            {label === active.get() && <text y={-height - 4}>{value}</text>}
          </g>
        )
      })}
    </svg>
  )
})
