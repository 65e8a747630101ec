type Method<Args extends unknown[], Result> = (...args: Args) => Result

/**
 * Wraps a method of one object. Other extensions' wrappers still run, whether
 * they were added earlier or later.
 */
export function wrap<Args extends unknown[], Result>(
  target: object,
  name: string,
  wrapper: (next: Method<Args, Result>, ...args: Args) => Result
): void {
  const owner: object = Object.hasOwn(target, name)
    ? { [name]: Reflect.get(target, name) }
    : Object.getPrototypeOf(target)
  const next = (...args: Args): Result =>
    Reflect.apply(Reflect.get(owner, name), target, args)
  Reflect.set(target, name, (...args: Args) => wrapper(next, ...args))
}
