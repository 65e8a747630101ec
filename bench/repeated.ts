import { largestTemplate, readTemplate } from '../scripts/hosts/templates.ts'
import { linksOf, setLinks } from '../tests-ui/workflow/support/rawGraph.ts'

/** The largest template several times over, each copy with ids of its own. */
export function repeated(times: number) {
  const copies = Array.from({ length: times }, (_, copy) => {
    let text = JSON.stringify(readTemplate(largestTemplate))
    for (const { id } of JSON.parse(text).definitions.subgraphs) {
      text = text.replaceAll(id, `${copy}${id.slice(1)}`)
    }
    const workflow = JSON.parse(text)
    const shift = (id) => (id == null ? id : id + copy * 100_000)
    for (const node of workflow.nodes) {
      node.id = shift(node.id)
      node.pos[1] += copy * 100_000
      for (const input of node.inputs) input.link = shift(input.link)
      for (const output of node.outputs)
        output.links &&= output.links.map(shift)
    }
    setLinks(
      workflow,
      linksOf(workflow).map((link) => ({
        ...link,
        id: shift(link.id),
        origin_id: shift(link.origin_id),
        target_id: shift(link.target_id)
      }))
    )
    return workflow
  })
  return {
    ...copies[0],
    nodes: copies.flatMap(({ nodes }) => nodes),
    links: copies.flatMap(({ links }) => links),
    groups: copies.flatMap(({ groups }) => groups),
    definitions: {
      subgraphs: copies.flatMap(({ definitions }) => definitions.subgraphs)
    }
  }
}
