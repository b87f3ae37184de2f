/**
 * The URL of the worker's script, unless the bundler's own is right. Vite 7's dev server moves installed modules to
 * its cache without their workers, but still serves the originals.
 */
export function locate(): string | undefined {
  const [modules, cached] = import.meta.url.split("/.vite/deps/");
  return cached && `${modules}/@gil-ts/raw/dist/libraw/worker.js`;
}
