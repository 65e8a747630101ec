interface LiteGraphWindow {
  LiteGraph?: { registered_node_types: Record<string, { title?: string }> }
}

/**
 * A node without a title of its own goes by its type in a workflow, and by the
 * type's display name on the canvas.
 */
export function displayTitle(titleOrType: string): string {
  const types = (globalThis as LiteGraphWindow).LiteGraph?.registered_node_types
  return types?.[titleOrType]?.title ?? titleOrType
}
