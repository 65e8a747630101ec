import { isCustomRule } from './findingTexts'
import type { Finding, Status } from './report'

function code(text: string): string {
  return `\`${text.replace(/[`\s]+/g, ' ')}\``
}

function outputOf({ output_index, output_name }: Finding): string {
  if (output_index === null) return 'the return value as a whole'
  return output_name
    ? `${output_index}, ${code(output_name)}`
    : `${output_index}`
}

/**
 * Returns English Markdown for the pack's issue tracker. It is built from types,
 * shapes and versions alone: no title, value, error message or path.
 */
export function bugReport(
  finding: Finding,
  versions: Status['versions'] & { frontend: string | undefined }
): string {
  const { consumer, pack, pack_version, rule } = finding
  const facts = {
    Output: outputOf(finding),
    'Seen at':
      consumer && `${code(consumer.input_name)} of ${code(consumer.node_type)}`,
    Expected: code(finding.expected),
    Received: code(finding.received),
    Rule: `${code(rule)} (${finding.severity})`,
    Pack: `${code(pack)} ${pack_version ?? '(version unknown)'}`,
    ComfyUI: `${versions.comfyui}, frontend ${versions.frontend ?? 'unknown'}`,
    Python: `${versions.python}, PyTorch ${versions.torch}`,
    'Found by': `Backtrail ${versions.backtrail ?? ''}`.trim()
  }
  // A pack's own validator may quote the value in its message.
  const message = isCustomRule(rule) ? '' : `${finding.message} `
  return [
    `### ${code(finding.node_type)} returns a value that does not conform`,
    message + finding.impact,
    Object.entries(facts)
      .flatMap(([name, fact]) => (fact ? `- **${name}:** ${fact}` : []))
      .join('\n'),
    `**Fix:** ${code(finding.hint)}\n`
  ].join('\n\n')
}
