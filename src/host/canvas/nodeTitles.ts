interface LiteGraphWindow {
  LiteGraph?: { registered_node_types: Record<string, { title?: string }> }
}

/**
 * Returns the title that the canvas shows. For a node without a title of its
 * own, a workflow has only the type, while the canvas shows the type's display
 * name.
 */
export function displayTitle(titleOrType: string): string {
  const types = (globalThis as LiteGraphWindow).LiteGraph?.registered_node_types
  return types?.[titleOrType]?.title ?? titleOrType
}
