import type { FirstCall } from "./first-call.js";
import type { Case, Timing } from "./measure.js";

export type Result = Timing & { readonly first?: FirstCall };

/** Below this, growth is noise, and a ratio would mean nothing. */
const MIN_MEGABYTES = 2;

export function verdict(value: number, most: number, unit: string): string {
  return `${value <= most ? "meets" : "MISSES"} the target of ${most}${unit}`;
}

function cell(value: number, unit: string, ratio: number | undefined): string {
  return `${value.toFixed(1).padStart(9)} ${unit}${(ratio === undefined ? "" : `${ratio.toFixed(2)}×`).padStart(8)}`;
}

/** A case's table. The first result is ours. */
export function report({ name, target }: Case, results: readonly Result[], targetPeer: string): string {
  const [ours] = results;
  const titles = ours.first ? ["time", "first call", "peak memory"] : ["time"];
  const lines = results.map((result) => {
    const { first, milliseconds, bytes } = result;
    const ratio = (own: number, theirs: number, least = 0) =>
      result !== ours && theirs > least ? own / theirs : undefined;
    const cells = [result.name.padEnd(14), cell(milliseconds, "ms", ratio(ours.milliseconds, milliseconds))];
    if (first && ours.first) {
      cells.push(cell(first.milliseconds, "ms", ratio(ours.first.milliseconds, first.milliseconds)));
      cells.push(cell(first.megabytes, "MB", ratio(ours.first.megabytes, first.megabytes, MIN_MEGABYTES)));
    }
    if (result !== ours && /encode|to JPEG/.test(name)) cells.push(`  size ${(ours.bytes / bytes).toFixed(3)}×`);
    if (target && result.name === targetPeer) cells.push(`  ${verdict(ours.milliseconds / milliseconds, target, "×")}`);
    return `  ${cells.join("")}`;
  });
  return ["", name, " ".repeat(8) + titles.map((title) => title.padStart(20)).join(""), ...lines].join("\n");
}
