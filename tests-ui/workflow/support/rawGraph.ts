/**
 * Reads and edits workflow JSON without any of the code under test, so that
 * its results can be judged independently.
 */

export const graphsOf = (workflow) => [
  workflow,
  ...(workflow.definitions?.subgraphs ?? [])
]

const FIELDS = [
  'id',
  'origin_id',
  'origin_slot',
  'target_id',
  'target_slot',
  'type'
]

export const linksOf = (graph) =>
  graph.links.map((link) =>
    Array.isArray(link)
      ? Object.fromEntries(FIELDS.map((field, i) => [field, link[i]]))
      : link
  )

export function setLinks(graph, links) {
  graph.links = graph.inputNode
    ? links
    : links.map((link) => FIELDS.map((field) => link[field]))
}

const nodeOf = (graph, id) => graph.nodes.find((node) => node.id === id)

const originOf = (graph, link) =>
  (link.origin_id === -10
    ? graph.inputs
    : nodeOf(graph, link.origin_id)?.outputs)?.[link.origin_slot]

const targetOf = (graph, link) =>
  (link.target_id === -20
    ? graph.outputs
    : nodeOf(graph, link.target_id)?.inputs)?.[link.target_slot]

const heldBy = (slot) =>
  slot?.linkIds ?? slot?.links ?? (slot?.link == null ? [] : [slot.link])

const slotsOf = (graph) =>
  [graph, ...graph.nodes].flatMap((owner) => [
    ...(owner.inputs ?? []),
    ...(owner.outputs ?? [])
  ])

export function disconnect(graph, shouldGo) {
  const links = linksOf(graph)
  const gone = new Set(links.filter(shouldGo).map(({ id }) => id))
  setLinks(
    graph,
    links.filter(({ id }) => !gone.has(id))
  )
  for (const slot of slotsOf(graph)) {
    if (gone.has(slot.link)) slot.link = null
    for (const list of ['links', 'linkIds']) {
      slot[list] &&= slot[list].filter((id) => !gone.has(id))
    }
  }
}

export function connect(
  graph,
  id,
  [origin_id, origin_slot],
  [target_id, target_slot]
) {
  disconnect(
    graph,
    (l) => l.target_id === target_id && l.target_slot === target_slot
  )
  const link = { id, origin_id, origin_slot, target_id, target_slot }
  const [from, to] = [originOf(graph, link), targetOf(graph, link)]
  setLinks(graph, [...linksOf(graph), { ...link, type: from.type }])
  ;(from[origin_id === -10 ? 'linkIds' : 'links'] ??= []).push(id)
  if (target_id === -20) to.linkIds = [id]
  else to.link = id
}

/** Every reference to a link, slot, node or definition that is not there. */
export function danglingIn(workflow): string[] {
  const known = new Set(graphsOf(workflow).map(({ id }) => id))
  return graphsOf(workflow).flatMap((graph) => {
    const links = linksOf(graph)
    const ids = new Set(links.map(({ id }) => id))
    const isHeld = (link) =>
      [originOf(graph, link), targetOf(graph, link)].every((slot) =>
        heldBy(slot).includes(link.id)
      )
    return [
      ...(ids.size === links.length ? [] : ['repeated link id']),
      ...links.filter((link) => !isHeld(link)).map(({ id }) => `link ${id}`),
      ...slotsOf(graph)
        .flatMap(heldBy)
        .filter((id) => !ids.has(id))
        .map((id) => `slot with ${id}`),
      ...graph.nodes
        .filter(({ type }) => /^[\da-f-]{36}$/.test(type) && !known.has(type))
        .map(({ id }) => `instance ${id}`)
    ]
  })
}

/** Some templates list several links on a subgraph's output; the host runs the first. */
const takesEffect = (graph, link) =>
  heldBy(targetOf(graph, link)).find((id) =>
    graph.links.some((other) => (other.id ?? other[0]) === id)
  ) === link.id

/** What a user would see, as sorted lines. */
export function describe(workflow): string[] {
  const lines = graphsOf(workflow).flatMap((graph) => {
    const facts = [
      [
        graph.name,
        ...[graph.inputs, graph.outputs].map((ports) =>
          ports?.map(({ name, label }) => [name, label])
        )
      ],
      ...graph.nodes.map((node) => [
        node.id,
        node.type,
        node.title,
        node.mode,
        node.widgets_values ?? [],
        node.pos.map(Math.round),
        node.color,
        node.properties?.edited
      ]),
      ...linksOf(graph)
        .filter((link) => originOf(graph, link) && takesEffect(graph, link))
        .map((link) => [
          link.origin_id,
          link.origin_slot,
          link.target_id,
          targetOf(graph, link).name
        ]),
      ...graph.groups.map(({ title, bounding }) => [
        title,
        bounding.map(Math.round)
      ])
    ]
    return facts.map((fact) => JSON.stringify([graph.id, fact]))
  })
  return lines.sort()
}
