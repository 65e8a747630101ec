import { t, te } from '@/ui/i18n'

import type { Finding } from './report'

type Part = 'message' | 'impact' | 'hint'

export function isCustomRule(rule: string): boolean {
  return rule.startsWith('custom.')
}

export function isMisfit(rule: string): boolean {
  return rule.startsWith('fit.')
}

/**
 * Returns a finding's text in the host's language. A pack's own words stay as
 * they are.
 */
export function findingText(finding: Finding, part: Part): string {
  const { rule, params, expected, inherited_from: origin } = finding
  if (origin) return t(`findings.other.inherited.${part}`, { origin })
  const values = { ...params, expected, type: finding.type ?? '*' }
  if (isCustomRule(rule)) {
    return params[part] || t(`findings.other.custom.${part}`, values)
  }
  const key = `findings.${rule}.${part}`
  return te(key) ? t(key, values) : finding[part]
}
