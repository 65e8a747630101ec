import type { Change } from '../change'
import { factsOf, RENAMED_CHOICES } from './table'

/**
 * Whether a change is one that a pack makes as it loads an older workflow: a
 * choice's new name, or a title that a node gives itself. A widget's new name is
 * not one, since a restore needs a version that has it.
 */
export function isConversion({
  kind,
  nodeType = '',
  before,
  after
}: Change): boolean {
  if (kind === 'title') return factsOf(nodeType).titlesItself === true
  const newName = kind === 'value' ? RENAMED_CHOICES.get(before) : undefined
  return newName !== undefined && newName === after
}
