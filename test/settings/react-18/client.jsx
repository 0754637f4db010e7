import { hydrateRoot } from 'react-dom/client'
import { siteAt } from './site.jsx'

hydrateRoot(document, siteAt(location.pathname))
