// Usage: pnpm bench [--photo <file>] [words that the names of the cases must contain…]
import { readFileSync } from "node:fs";
import { cpus } from "node:os";
import { resolve } from "node:path";
import { parseArgs } from "node:util";
import { analysisCases } from "./cases/analysis.js";
import { colorCases } from "./cases/color.js";
import { drawCases } from "./cases/draw.js";
import { filterCases } from "./cases/filter.js";
import { formatCases } from "./cases/formats.js";
import { jpegCases } from "./cases/jpeg.js";
import { loopCases } from "./cases/loops.js";
import { resampleCases } from "./cases/resample.js";
import { measure } from "./measure.js";
import { loadPhoto } from "./photo.js";
import { inTemporaryFolder, PROCESS_CASES } from "./processes.js";

const { values, positionals: words } = parseArgs({ options: { photo: { type: "string" } }, allowPositionals: true });
const path = values.photo && resolve(process.env.INIT_CWD ?? ".", values.photo);
const photo = await loadPhoto(path);
const original = path && /\.jpe?g$/i.test(path) ? readFileSync(path) : undefined;
const wanted = (name: string) => words.every((word) => name.toLowerCase().includes(word.toLowerCase()));
const cases = [loopCases, resampleCases, formatCases, jpegCases, filterCases, analysisCases, drawCases, colorCases]
  .flatMap((group) => group(photo, original))
  .filter(({ name }) => wanted(name));

console.log(`${photo.width}×${photo.height} pixels, Node ${process.versions.node}, ${cpus()[0].model}`);
console.log("Each ratio is our time divided by the peer's.");
for (const { name, target, prepare } of cases) {
  const [ours, ...peers] = await measure(await prepare());
  const line = (who: string, milliseconds: number) => `  ${who.padEnd(14)}${milliseconds.toFixed(1).padStart(9)} ms`;
  console.log(`\n${name}\n${line(ours.name, ours.milliseconds)}`);
  for (const [index, peer] of peers.entries()) {
    const ratio = ours.milliseconds / peer.milliseconds;
    const size = !/encode|to JPEG/.test(name) ? "" : `  size ${(ours.bytes / peer.bytes).toFixed(3)}×`;
    const verdict = index === 0 && target ? `  ${ratio <= target ? "meets" : "MISSES"} the target of ${target}×` : "";
    console.log(`${line(peer.name, peer.milliseconds)}${ratio.toFixed(2).padStart(8)}×${size}${verdict}`);
  }
}
for (const [name, run] of Object.entries(PROCESS_CASES).filter(([name]) => wanted(name))) {
  console.log(`\n${name}`);
  await inTemporaryFolder((folder) => run(folder, photo));
}
// wasm-vips keeps its threads alive.
process.exit();
