import { bitmapView, equalPixels, rgba8, toBitmap } from "@gil-ts/core";
import { encodeView, httpInput, readImage } from "@gil-ts/io";
import { png } from "@gil-ts/png";
import { runCases } from "./run.js";

const EMPTY_MODULE = Uint8Array.of(0, 0x61, 0x73, 0x6d, 1, 0, 0, 0);

function succeeds(attempt) {
  try {
    attempt();
    return true;
  } catch {
    return false;
  }
}

/** What Node has no counterpart of. */
async function platform() {
  const image = (await readImage(await httpInput("/in.png"), png)).colorConverted(rgba8);
  const { data, width, height } = toBitmap(image);
  const context = new OffscreenCanvas(width, height).getContext("2d", { willReadFrequently: true });
  const showsImage = () => equalPixels(bitmapView(context.getImageData(0, 0, width, height)), image);
  context.putImageData(new ImageData(data, width, height), 0, 0);
  const throughCanvas = showsImage();
  context.reset();
  context.drawImage(await createImageBitmap(new Blob([await encodeView(image, png)])), 0, 0);
  return { throughCanvas, decodedByBrowser: showsImage(), path: await readImage("in.png", png).catch(String) };
}

export async function runInBrowser(modules) {
  const load = async (name) => new Uint8Array(await (await fetch(`/${name}`)).arrayBuffer());
  return {
    results: await runCases(modules, load),
    platform: await platform(),
    runtime: {
      worker: typeof document === "undefined",
      eval: succeeds(() => new Function("")),
      wasm: succeeds(() => new WebAssembly.Module(EMPTY_MODULE)),
    },
  };
}
