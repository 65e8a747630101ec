import type { RunChanges } from '@/ui/changes'

import {
  code,
  failureSections,
  failureTitle,
  raiserOf
} from './failure/failureReport'
import { isCustomRule, isMisfit } from './findingTexts'
import type { Failure, Finding, Status } from './report'

type Facts = Record<string, string | null | undefined>

/** A finding, a failure, or a finding of a run that failed. */
interface Subject {
  finding?: Finding
  failure?: Failure | null
  changes?: RunChanges
}

function outputOf({ output_index, output_name }: Finding): string {
  if (output_index === null) return 'the return value as a whole'
  return output_name
    ? `${output_index}, ${code(output_name)}`
    : `${output_index}`
}

function factsOf(finding: Finding): Facts {
  const { consumer, pack, pack_version, rule } = finding
  return {
    Output: outputOf(finding),
    'Seen at':
      consumer && `${code(consumer.input_name)} of ${code(consumer.node_type)}`,
    Expected: code(finding.expected),
    Received: code(finding.received),
    Rule: `${code(rule)} (${finding.severity})`,
    Pack: `${code(pack)} ${pack_version ?? '(version unknown)'}`
  }
}

function openingOf({ rule, node_type, message, impact }: Finding): string[] {
  const fault = isMisfit(rule) ? 'does not fit' : 'does not conform'
  // A pack's own validator may quote the value, and a misfit names files.
  const mayQuote = isCustomRule(rule) || isMisfit(rule)
  return [
    `### ${code(node_type)} returns a value that ${fault}`,
    mayQuote ? impact : `${message} ${impact}`
  ]
}

/**
 * Returns English Markdown for a pack's issue tracker. It is built from types,
 * shapes, versions and names in code alone: no title, text, error message or path.
 */
export function bugReport(
  { finding, failure, changes }: Subject,
  versions: Status['versions'] & { frontend: string | undefined }
): string {
  const facts: Facts = {
    ...(finding && factsOf(finding)),
    Then: finding && failure && failureTitle(failure),
    'Raised in': failure && raiserOf(failure),
    ComfyUI: `${versions.comfyui}, frontend ${versions.frontend ?? 'unknown'}`,
    Python: `${versions.python}, PyTorch ${versions.torch}`,
    'Found by': `Backtrail ${versions.backtrail ?? ''}`.trim()
  }
  const paragraphs = [
    finding ? openingOf(finding) : failure && `### ${failureTitle(failure)}`,
    Object.entries(facts)
      .flatMap(([name, fact]) => (fact ? `- **${name}:** ${fact}` : []))
      .join('\n'),
    finding && `**Fix:** ${code(finding.hint)}`,
    failureSections(failure, changes)
  ]
  return `${paragraphs.flat().filter(Boolean).join('\n\n')}\n`
}
