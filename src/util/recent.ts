/** Puts a value last in the map, and drops the first ones beyond `limit`. */
export function keepRecent<Value>(
  map: Map<string, Value>,
  [key, value]: [string, Value],
  limit: number,
  mayDrop: (value: Value) => boolean = () => true
): void {
  map.delete(key)
  for (const [oldKey, old] of map) {
    if (map.size < limit) break
    if (mayDrop(old)) map.delete(oldKey)
  }
  map.set(key, value)
}
