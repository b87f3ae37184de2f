// Reads one greedy file under the default limits, and says what that cost.
import { GilError } from "@gil-ts/core";
import { readImage } from "@gil-ts/io";
import { deviceOf } from "./device.js";
import type { Cost, Order } from "./measure.js";

process.once("message", async ({ format, seekable, ...file }: Order) => {
  const { [format]: tag } = await import(`@gil-ts/${format}`);
  const [start, cpuStart] = [performance.now(), process.cpuUsage()];
  const outcome = await readImage(deviceOf(file, seekable), tag).then(
    () => "read",
    (error) => (error instanceof GilError ? error.code : String(error)),
  );
  const { user, system } = process.cpuUsage(cpuStart);
  const cost: Cost = {
    outcome,
    wallMs: Math.round(performance.now() - start),
    cpuMs: Math.round((user + system) / 1000),
    peakMB: Math.round((process.resourceUsage().maxRSS * 1024) / 1e6),
  };
  process.send?.(cost, () => process.disconnect());
});
