const CAPACITY = 512;
const cache = /* @__PURE__ */ new Map<string, unknown>();
let generated = 0;
let allowed: boolean | undefined;

function mayGenerate(): boolean {
  try {
    return new Function("return true")();
  } catch {
    return false;
  }
}

/**
 * The value of the expression that `write` returns, made once for each key. Undefined where the runtime forbids
 * code generation.
 */
export function generate<T>(key: string, write: (imports: Map<unknown, string>) => string): T | undefined {
  allowed ??= mayGenerate();
  if (!allowed) return undefined;
  if (!cache.has(key)) {
    const imports = new Map<unknown, string>();
    const expression = write(imports);
    // V8 shares type feedback between functions with the same text, so each gets a number of its own.
    const factory = new Function(...imports.values(), `"use strict"; // ${generated++}\nreturn ${expression};`);
    if (cache.size === CAPACITY) cache.delete(cache.keys().next().value as string);
    cache.set(key, factory(...imports.keys()));
  }
  // A key is only ever used for one kind of value.
  return cache.get(key) as T;
}
