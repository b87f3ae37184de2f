import type { Job } from "./job.js";

/** The URL of a job's WebAssembly. Undefined leaves it to the loader, whose `new URL(…)` bundlers follow. */
export async function locate(job: Job): Promise<string | undefined> {
  // Vite 7's dev server ignores the development condition in what it moves to its cache, but serves the originals.
  const [modules, cached] = import.meta.url.split("/.vite/deps/");
  if (!cached) return undefined;
  const original = `${modules}/@gil-ts/webp/dist/libwebp/locate.development.js`;
  return (await import(/* @vite-ignore */ /* webpackIgnore: true */ original)).locate(job);
}
