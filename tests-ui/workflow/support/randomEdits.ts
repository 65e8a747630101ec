import { connect, disconnect, graphsOf, linksOf, setLinks } from './rawGraph'

/** A linear congruential generator: the same seed gives the same edits. */
export function randomSource(seed: number) {
  let state = Math.imul(seed + 1, 2654435761) >>> 0
  const next = () =>
    (state = (Math.imul(state, 1664525) + 1013904223) >>> 0) / 2 ** 32
  const below = (limit: number) => Math.floor(next() * limit)
  return {
    next,
    below,
    pick: (list) => list?.[below(list.length)],
    shuffled: (list) =>
      list
        .map((item) => [next(), item])
        .sort(([a], [b]) => a - b)
        .map(([, item]) => item)
  }
}

/** The same workflow with its lists shuffled, links renumbered and view moved. */
export function reordered(original, random) {
  const workflow = structuredClone(original)
  const renumber = (id) => (id == null ? id : 900_000 - id)
  for (const graph of graphsOf(workflow)) {
    const links = linksOf(graph).map((link) => ({
      ...link,
      id: renumber(link.id)
    }))
    setLinks(graph, random.shuffled(links))
    graph.nodes = random.shuffled(graph.nodes)
    graph.groups = random
      .shuffled(graph.groups)
      .map((group, id) => ({ ...group, id }))
    for (const [order, node] of graph.nodes.entries()) {
      node.order = order
      node.properties = Object.fromEntries(
        random.shuffled(Object.entries(node.properties))
      )
      for (const input of node.inputs) input.link = renumber(input.link)
      for (const output of node.outputs)
        output.links &&= output.links.map(renumber)
    }
    for (const port of [...(graph.inputs ?? []), ...(graph.outputs ?? [])]) {
      port.linkIds = port.linkIds.map(renumber)
    }
    const { linkPresentation } = graph.extra
    graph.extra.linkPresentation &&= Object.fromEntries(
      Object.entries(linkPresentation).map(([id, look]) => [renumber(id), look])
    )
  }
  if (workflow.definitions) {
    workflow.definitions.subgraphs = random.shuffled(
      workflow.definitions.subgraphs
    )
  }
  workflow.extra.ds = { scale: 3, offset: [random.below(999), 0] }
  workflow.last_link_id = 900_000
  return workflow
}

const newNode = (id, type) => ({
  id,
  type,
  pos: [id % 997, 5],
  size: [200, 80],
  mode: 0,
  properties: {},
  inputs: [{ name: 'in', type: '*', link: null }],
  outputs: [{ name: 'out', type: '*', links: [] }],
  widgets_values: [id]
})

const touches = (id) => (link) => link.origin_id === id || link.target_id === id

function instancesOf(workflow, definition) {
  return graphsOf(workflow).flatMap((graph) =>
    graph.nodes
      .filter(({ type }) => type === definition.id)
      .map((node) => [graph, node])
  )
}

/** Removes the links of one slot, and moves those of later slots up. */
function closeSlot(graph, end, nodeId, slot) {
  const isAt = (link) => link[`${end}_id`] === nodeId
  disconnect(graph, (link) => isAt(link) && link[`${end}_slot`] === slot)
  const links = linksOf(graph)
  for (const link of links)
    if (isAt(link) && link[`${end}_slot`] > slot) link[`${end}_slot`]--
  setLinks(graph, links)
}

function removePort({ workflow, graph, random }, list, inner, innerId, outer) {
  const port = random.pick(graph[list])
  if (!port) return
  closeSlot(graph, inner, innerId, graph[list].indexOf(port))
  graph[list] = graph[list].filter((other) => other !== port)
  for (const [parent, node] of instancesOf(workflow, graph)) {
    const slot = node[list].findIndex(({ name }) => name === port.name)
    if (slot < 0) continue
    closeSlot(parent, outer, node.id, slot)
    node[list].splice(slot, 1)
  }
}

function linkInto({ graph, random, newId }, node) {
  const origin = random.pick(
    graph.nodes.filter(({ outputs }) => outputs.length)
  )
  if (!origin || !node.inputs.length) return
  const from = [origin.id, random.below(origin.outputs.length)]
  connect(graph, newId(), from, [node.id, random.below(node.inputs.length)])
}

const EDITS = {
  value({ node, random, newId }) {
    const values = node.widgets_values ?? []
    if (values.length) values[random.below(values.length)] = `edit ${newId()}`
  },
  extraValue: ({ node, newId }) => (node.widgets_values ??= []).push(newId()),
  mode: ({ node }) => (node.mode = node.mode ? 0 : 4),
  title: ({ node, newId }) => (node.title = `<b>${newId()}`),
  property: ({ node, newId }) => (node.properties.edited = { to: newId() }),
  move: ({ node }) => (node.pos[0] += 40),
  color: ({ node }) => (node.color = '#123'),
  link: (edit) => linkInto(edit, edit.node),
  unlink({ graph, random }) {
    const id = random.pick(linksOf(graph))?.id
    disconnect(graph, (link) => link.id === id)
  },
  addNode(edit) {
    const { graph, node, newId } = edit
    const added = newNode(newId(), 'NotInstalled')
    linkInto(edit, graph.nodes[graph.nodes.push(added) - 1])
    if (node.inputs.length) connect(graph, newId(), [added.id, 0], [node.id, 0])
  },
  removeNode({ workflow, graph, node }) {
    disconnect(graph, touches(node.id))
    graph.nodes = graph.nodes.filter((other) => other !== node)
    // As the host does, drop a definition with its last instance.
    if (!workflow.definitions) return
    workflow.definitions.subgraphs = workflow.definitions.subgraphs.filter(
      (one) => one.id !== node.type || instancesOf(workflow, one).length > 0
    )
  },
  replaceNode(edit) {
    const { graph, node } = edit
    disconnect(graph, touches(node.id))
    const replacement = newNode(node.id, 'Replacement')
    graph.nodes[graph.nodes.indexOf(node)] = replacement
    linkInto(edit, replacement)
  },
  addGroup: ({ graph, newId }) =>
    graph.groups.push({
      id: newId(),
      title: 'Group',
      bounding: [newId(), 0, 9, 9]
    }),
  removeGroup: ({ graph, random }) =>
    graph.groups.splice(random.below(graph.groups.length), 1),
  alterGroup({ graph, random, newId }) {
    const group = random.pick(graph.groups)
    if (group && random.below(2)) group.title = `Group ${newId()}`
    if (group && random.below(2)) group.bounding[1] += 30
  },
  renameSubgraph: ({ graph }) => (graph.name &&= `${graph.name}!`),
  addSubgraph(edit) {
    const { workflow, graph, newId } = edit
    const inner = newNode(newId(), 'NotInstalled')
    const subgraph = {
      id: `00000000-0000-4000-8000-${String(newId()).padStart(12, '0')}`,
      name: 'New',
      inputNode: { id: -10, bounding: [0, 0, 9, 9] },
      inputs: [{ name: 'in', type: '*', linkIds: [] }],
      outputs: [{ name: 'out', type: '*', linkIds: [] }],
      nodes: [inner],
      links: [],
      groups: []
    }
    connect(subgraph, newId(), [-10, 0], [inner.id, 0])
    connect(subgraph, newId(), [inner.id, 0], [-20, 0])
    ;(workflow.definitions ??= { subgraphs: [] }).subgraphs.push(subgraph)
    linkInto(
      edit,
      graph.nodes[graph.nodes.push(newNode(newId(), subgraph.id)) - 1]
    )
  },
  addInput({ workflow, graph, node, random, newId }) {
    if (!graph.inputs || !node.inputs.length) return
    const name = `port${newId()}`
    const slot = graph.inputs.push({ name, type: '*', linkIds: [] }) - 1
    connect(graph, newId(), [-10, slot], [node.id, 0])
    for (const [parent, instance] of instancesOf(workflow, graph)) {
      const input = instance.inputs.push({ name, type: '*', link: null }) - 1
      const origin = random.pick(
        parent.nodes.filter(({ outputs }) => outputs.length)
      )
      if (origin) connect(parent, newId(), [origin.id, 0], [instance.id, input])
    }
  },
  labelInput({ graph, random }) {
    const port = random.pick(graph.inputs)
    if (port) port.label = 'Relabelled'
  },
  removeInput: (edit) => removePort(edit, 'inputs', 'origin', -10, 'target'),
  removeOutput: (edit) => removePort(edit, 'outputs', 'target', -20, 'origin')
}

export function randomlyEdited(original, random, count: number) {
  const workflow = structuredClone(original)
  let lastId = 500_000
  const newId = () => ++lastId
  for (let done = 0; done < count; done++) {
    const graph = random.pick(graphsOf(workflow))
    const node = random.pick(graph.nodes)
    if (node)
      random.pick(Object.values(EDITS))({
        workflow,
        graph,
        node,
        random,
        newId
      })
  }
  return workflow
}
