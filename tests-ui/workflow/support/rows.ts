import { graph, named, node } from './build'

/** A row from its short form: "beta 0.6", or "beta 0.6 off". */
function row(text: string) {
  const [name, strength = 1, state] = text.trim().split(' ')
  const lora = `styles/${name}.safetensors`
  return { on: state !== 'off', lora, strength: Number(strength) }
}

/**
 * A workflow of one loader with these rows, as rgthree's stores them. `numbers`
 * are those in the rows' names; with null, no name is known, as in a file.
 */
export function loras(list: string, numbers?: number[] | null) {
  const rows = list ? list.split(',').map(row) : []
  const loader = {
    ...node(1, 'Power Lora Loader (rgthree)'),
    title: 'Loader',
    widgets_values: [{}, { type: 'Header' }, ...rows, {}, ''],
    widgets_values_named: undefined
  }
  const rowNames = rows.map((_, at) => `lora_${numbers?.[at] ?? at + 1}`)
  const names = ['divider', 'header', ...rowNames, 'divider', 'add']
  return named(graph([loader]), numbers === null ? {} : { 1: names })
}

export const valuesOf = ({ workflow }) => workflow.nodes[0].widgets_values
