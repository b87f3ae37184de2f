// Vite's dev server moves installed modules, which can break a `new URL(…)`, but it keeps track of a `?url` import.
// Under any other dev server that import fails, and the usual URL is right.
export async function locate(): Promise<string | undefined> {
  // @ts-expect-error It is not a module.
  const served = import(/* webpackIgnore: true */ "lcms-wasm/dist/lcms.wasm?url");
  return (await served.catch(() => undefined))?.default;
}
