import type { ReadContext } from "@gil-ts/core";
import { developedSize } from "./header.js";
import type { Identity } from "./libraw/binding.js";
import { run } from "./libraw/run.js";
import type { Job, ResultOf, Task } from "./libraw/tasks.js";

/** LibRaw's tables, and the tile in which it interpolates. */
const FIXED_BYTES = 16 * 2 ** 20;
/** LibRaw works on four channels of 16 bits. */
const WORKING_PIXEL_BYTES = 8;

/** What developing holds at its peak, besides the file. `reshaped` says that the picture is stretched or tilted. */
export function developingBytes(identity: Identity, outputPixelBytes: number, reshaped: boolean): number {
  const { raw_width, raw_height, iwidth, iheight, filters, colors } = identity;
  const { width, height } = developedSize(identity);
  const sensor = raw_width * raw_height * (filters !== 0 || colors === 1 ? 2 : WORKING_PIXEL_BYTES);
  const working = (iwidth * iheight + (reshaped ? width * height : 0)) * WORKING_PIXEL_BYTES;
  // The result is there twice: in LibRaw's memory, and copied out of it.
  return sensor + working + 2 * width * height * outputPixelBytes;
}

/** Runs a job, and meanwhile counts LibRaw's copy of the file and `extraBytes` against the limit. */
export async function runWithinLimits<T extends Task>(
  job: Omit<Job<T>, "maxMemory">,
  extraBytes: number,
  context: ReadContext,
): Promise<ResultOf<T>> {
  const bytes = FIXED_BYTES + job.file.length + extraBytes;
  context.reserve(bytes);
  try {
    return await run({ ...job, maxMemory: context.limits.maxMemory }, context);
  } finally {
    context.release(bytes);
  }
}
