import { Suspense } from 'vdtree'
import { Chart } from '../../components'
import type { ChartProps } from '../../components/Chart'
import { App } from '../vanilla/App'

/** The server reads the data itself; the browser asks the server. */
export interface PageProps {
  loadVisits(): Promise<ChartProps['data']>
}

async function Visits({ loadVisits }: PageProps) {
  return <Chart data={await loadVisits()} />
}

export function Page(props: PageProps) {
  // Putting a streamed part in its place takes a script, so the fallback links to the whole page.
  const fallback = (
    <p>
      Loading the chart… <a href="?whole">Show it without JavaScript</a>
    </p>
  )
  return (
    <>
      <App />
      <Suspense fallback={fallback}>
        <Visits {...props} />
      </Suspense>
    </>
  )
}
