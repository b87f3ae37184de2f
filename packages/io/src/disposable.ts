/** Makes `await using` call `close`. Where the symbol is missing, compilers look for this one instead. */
export function disposable<T extends { close(): Promise<void> }>(resource: T): T & AsyncDisposable {
  const key: typeof Symbol.asyncDispose = Symbol.asyncDispose ?? Symbol.for("Symbol.asyncDispose");
  return Object.assign(resource, { [key]: () => resource.close() });
}
