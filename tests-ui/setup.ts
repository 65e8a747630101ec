import { setTexts } from '@/ui/i18n'
import { languages } from '@/ui/languages'

import { readTexts } from '../scripts/build/texts'

for (const language of languages) setTexts(language, readTexts(language))
