import type { Page } from '@playwright/test'

import { isOwnScript } from './devtools.ts'

async function takeSnapshot(page: Page) {
  const session = await page.context().newCDPSession(page)
  const chunks: string[] = []
  const scriptIds = new Set<number>()
  session.on('Debugger.scriptParsed', (script) => {
    if (isOwnScript(script.url)) scriptIds.add(Number(script.scriptId))
  })
  session.on('HeapProfiler.addHeapSnapshotChunk', (it) => chunks.push(it.chunk))
  await session.send('Debugger.enable')
  await session.send('Debugger.disable')
  await session.send('HeapProfiler.collectGarbage')
  await session.send('HeapProfiler.takeHeapSnapshot')
  await session.detach()
  if (scriptIds.size === 0) throw new Error('Backtrail is not loaded.')
  return { scriptIds, ...JSON.parse(chunks.join('')) }
}

/**
 * The bytes of a page's objects that can be reached only through our functions,
 * their variables and our classes. Compiled code, which V8 drops and makes again as
 * it likes, is left out. Subtracting a page without Backtrail would not do:
 * ComfyUI's own heap varies by more than all that we hold.
 */
export async function ownPageHeap(page: Page) {
  const { scriptIds, snapshot, nodes, edges, locations, strings } =
    await takeSnapshot(page)
  const { node_fields, edge_fields, location_fields } = snapshot.meta
  const [nodeTypes, edgeTypes] = [
    snapshot.meta.node_types[0],
    snapshot.meta.edge_types[0]
  ]
  const field = (node, name) => nodes[node + node_fields.indexOf(name)]

  const firstEdges = new Map()
  for (
    let node = 0, edge = 0;
    node < nodes.length;
    node += node_fields.length
  ) {
    firstEdges.set(node, edge)
    edge += field(node, 'edge_count') * edge_fields.length
  }
  function* edgesOf(node) {
    for (let at = 0; at < field(node, 'edge_count'); at++) {
      const edge = firstEdges.get(node) + at * edge_fields.length
      const [type, name, to] = edges.slice(edge, edge + 3)
      if (edgeTypes[type] !== 'weak') yield { name: strings[name], to }
    }
  }
  function bytesReached(barriers: Set<number>) {
    const reached = new Set([0])
    let bytes = 0
    for (const node of reached) {
      if (nodeTypes[field(node, 'type')] !== 'code') {
        bytes += field(node, 'self_size')
      }
      for (const { to } of edgesOf(node)) if (!barriers.has(to)) reached.add(to)
    }
    return bytes
  }

  const ours = new Set<number>()
  for (let at = 0; at < locations.length; at += location_fields.length) {
    if (!scriptIds.has(locations[at + location_fields.indexOf('script_id')]))
      continue
    const node = locations[at]
    ours.add(node)
    for (const { name, to } of edgesOf(node)) {
      if (name === 'context') ours.add(to)
    }
  }
  return bytesReached(new Set()) - bytesReached(ours)
}
