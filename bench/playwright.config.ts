import { soloConfig } from '../playwright.config.ts'

export default soloConfig('bench', '*.bench.ts')
