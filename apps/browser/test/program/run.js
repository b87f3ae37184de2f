import { GilError, toImage } from "@gil-ts/core";
import { readImage } from "@gil-ts/io";
import { pnm } from "@gil-ts/pnm/read";

const base64 = (bytes) => btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(""));

/** Bytes are a file that was written. */
function describe(result) {
  if (result instanceof Uint8Array) return { file: base64(result) };
  if (!result.pixelFormat) return { value: result };
  const { pixelFormat, width, height, bytes } = toImage(result);
  return { image: `${pixelFormat.name} ${width}×${height}`, pixels: base64(bytes) };
}

/** `modules` is as import.meta.glob gives it. Each lists cases, which get a picture and a way to load other files. */
export async function runCases(modules, load) {
  const picture = await readImage(await load("in.ppm"), pnm);
  const results = {};
  for (const [path, module] of Object.entries(modules)) {
    const { default: cases } = typeof module === "function" ? await module() : module;
    for (const [name, run] of Object.entries(cases)) {
      const key = `${/(\w+)\.js$/.exec(path)[1]}: ${name}`;
      try {
        results[key] = describe(await run({ picture, load }));
      } catch (error) {
        results[key] = { error: error instanceof GilError ? `${error.code}: ${error.message}` : error.stack };
      }
    }
  }
  return results;
}
