import { createRequire } from "node:module";

let vips: Promise<Awaited<ReturnType<typeof import("wasm-vips")>>> | undefined;

/** wasm-vips on one thread, with its cache off. It is started only if a case needs it. */
export function wasmVips() {
  const start: typeof import("wasm-vips") = createRequire(import.meta.url)("wasm-vips");
  vips ??= start({ dynamicLibraries: [] }).then((started) => {
    started.concurrency(1);
    started.Cache.max(0);
    return started;
  });
  return vips;
}

/** wasm-vips frees an image only when told to. */
export function freeing<T extends { delete(): void }, R>(image: T, use: (image: T) => R): R {
  try {
    return use(image);
  } finally {
    image.delete();
  }
}

export function pixelsOfVips(image: { delete(): void; writeToMemory(): unknown }): Uint8Array {
  return freeing(image, () => image.writeToMemory() as Uint8Array);
}

/** The first three of every four bytes, for peers that work in RGBA. */
export function withoutAlpha(bytes: Uint8Array, pixels: number): Uint8Array {
  if (bytes.length !== 4 * pixels) return bytes;
  const rgb = new Uint8Array(3 * pixels);
  for (let at = 0; at < rgb.length; at++) rgb[at] = bytes[at + Math.floor(at / 3)];
  return rgb;
}
