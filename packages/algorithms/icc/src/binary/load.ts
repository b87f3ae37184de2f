import { locate } from "#locate";

export async function loadBinary(): Promise<BufferSource> {
  // Bundlers look for exactly this form of URL.
  const url = (await locate()) ?? new URL("lcms-wasm/dist/lcms.wasm", import.meta.url);
  const response = await fetch(url);
  if (!response.ok) throw new Error(`${url} gave the status ${response.status}.`);
  return response.arrayBuffer();
}
