import { copyStep } from "../color/conversion.js";
import { allocateSource } from "../source/allocate.js";
import type { Source } from "../source/source.js";
import { boundsOf, type Placement, sameFrame, whole } from "../view/frame.js";
import { runJob } from "./run.js";

export function shareMemory(a: Source, b: Source): boolean {
  return a.extents.some((one) =>
    b.extents.some((other) => one.owner === other.owner && one.start < other.end && other.start < one.end),
  );
}

function snapshot(input: Placement): Placement {
  const output = whole(allocateSource(input.source.pixelFormat, input.width, input.height));
  runJob({ step: copyStep, inputs: [input], output });
  return output;
}

/** `input`, or a copy of it if writing to `output` could change pixels that are yet to be read. */
export function detached(input: Placement, output: Placement): Placement {
  if (!shareMemory(input.source, output.source)) return input;
  if (input.source.root === output.source.root) {
    // Each pixel is read in full before it is written.
    if (sameFrame(input.frame, output.frame)) return input;
    const [a, b] = [boundsOf(input), boundsOf(output)];
    if (a.right < b.left || b.right < a.left || a.bottom < b.top || b.bottom < a.top) return input;
  }
  return snapshot(input);
}

/** The same for an input read through locators, which reach anywhere in its source. */
export function detachedSource(input: Placement, output: Placement): Placement {
  if (!shareMemory(input.source, output.source)) return input;
  const { frame, width, height } = input;
  return { source: snapshot(whole(input.source)).source, frame, width, height };
}
