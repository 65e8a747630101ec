import { soloConfig } from '../../playwright.config.ts'

export default soloConfig('screenshots', '*.shots.ts')
