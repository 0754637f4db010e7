// For a bundler that names no platform, as SolidStart's does for its server.

import * as browser from './browser'
import * as server from './server'

export const { createPlace, isMade } = typeof document === 'undefined' ? server : browser
