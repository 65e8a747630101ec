import type { Finding, Report } from '@/conformance/report'

export function finding(node_id: string, more: Partial<Finding> = {}): Finding {
  return {
    node_id,
    node_type: `Type${node_id}`,
    pack: 'some-pack',
    pack_version: '1.2.0',
    output_index: 0,
    output_name: 'image',
    type: 'IMAGE',
    rule: 'image.no_batch',
    severity: 'error',
    expected: 'Tensor[B,H,W,C] float32',
    received: 'Tensor[40,48,3] float32',
    message: 'From the server.',
    impact: 'It breaks.',
    hint: 'Mend it.',
    params: {},
    converted: false,
    repaired_by: null,
    cached: false,
    inherited_from: null,
    consumer: null,
    in_expansion: false,
    ...more
  }
}

export function report(
  findings: Finding[],
  more: Partial<Report> = {}
): Report {
  return {
    prompt_id: 'run',
    mode: 'report',
    status: 'success',
    started: 1,
    failure: null,
    findings,
    ...more
  }
}

export const runChanges = (more = {}) => ({
  goodTime: 1,
  workflow: 'unchanged',
  environment: [],
  unknown: false,
  likeliest: [],
  more: 0,
  ...more
})
