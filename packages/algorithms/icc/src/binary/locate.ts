/** The URL of lcms.wasm, unless the bundler's own is right. */
export async function locate(): Promise<string | undefined> {
  // Vite 7's dev server ignores the development condition in what it moves to its cache, but serves the originals.
  const [modules, cached] = import.meta.url.split("/.vite/deps/");
  if (!cached) return undefined;
  const original = `${modules}/@gil-ts/icc/dist/binary/locate.development.js`;
  return (await import(/* @vite-ignore */ /* webpackIgnore: true */ original)).locate();
}
