/// <reference types="node" />
import { readFile } from "node:fs/promises";
import { createRequire } from "node:module";

export function loadBinary(): Promise<BufferSource> {
  return readFile(createRequire(import.meta.url).resolve("lcms-wasm/dist/lcms.wasm"));
}
