import { hydrate } from 'vdtree-dom'
import '../../components/components.css'
import { Page, type PageProps } from './Page'

const loadVisits: PageProps['loadVisits'] = async () => (await fetch('/visits.json')).json()

hydrate(<Page loadVisits={loadVisits} />, document.getElementById('app'), { idPrefix: 'app' })
