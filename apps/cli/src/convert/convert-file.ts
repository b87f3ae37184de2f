import { createImage, GilError, imageBytes, indexedView } from "@gil-ts/core";
import { openReader, upright, writeView } from "@gil-ts/io";
import { inputOf, openOptions } from "../read-flags.js";
import { isTurn } from "../steps/geometry.js";
import { converted } from "../steps/pixel.js";
import { losses, nearestFormat } from "./nearest-format.js";
import type { Plan } from "./plan.js";
import { compass, contentOf, firstRealStep, leastSize } from "./reduction.js";

export interface Surroundings {
  readonly signal: AbortSignal;
  warn(message: string): void;
}

const DEFAULT_MAX_MEMORY = 2 ** 30;

async function load(input: string, { registry, flags, readSettings, steps }: Plan, { signal, warn }: Surroundings) {
  // Indices are kept, so that a palette survives steps that only move pixels.
  const reader = await openReader(inputOf(input), registry, {
    ...readSettings,
    ...openOptions(flags, warn),
    signal,
    indexed: true,
    atLeast: leastSize(steps),
  });
  try {
    const { pixelFormat, width, height, metadata, palette, reduced } = reader.info;
    if (imageBytes(pixelFormat, width, height) > (flags.maxMemory ?? DEFAULT_MAX_MEMORY)) {
      throw new GilError(
        "LIMIT",
        `${input}: ${width}×${height} pixels are over the memory limit. If you trust it, raise --max-memory.`,
      );
    }
    const image = createImage(pixelFormat, width, height, { metadata });
    await reader.readRows(image);
    const view = palette ? indexedView(image, palette) : image;
    const turned = compass().withMetadata(metadata);
    return flags.orient ? { view: upright(view), reduced, turned: upright(turned) } : { view, reduced, turned };
  } finally {
    await reader.close();
  }
}

export async function convertFile(
  input: string,
  output: string,
  plan: Plan,
  surroundings: Surroundings,
): Promise<void> {
  const { tag, encoder, extension, flags } = plan;
  const { signal, warn } = surroundings;
  let { view, reduced, turned } = await load(input, plan, surroundings);
  for (const step of plan.steps) {
    const { operation, options } = step;
    try {
      if (isTurn(step)) turned = await operation.apply(turned, options);
      view = await operation.apply(
        view,
        options,
        reduced && step === firstRealStep(plan.steps) ? contentOf(view, reduced, turned) : undefined,
      );
    } catch (error) {
      throw error instanceof GilError
        ? new GilError(error.code, `${input}: --${operation.name}: ${error.message}`)
        : error;
    }
  }

  const from = view.pixelFormat;
  const to = nearestFormat(from, encoder, extension);
  const lost = losses(from, to);
  if (lost.length > 0)
    warn(
      `${output}: ${extension} cannot hold ${from.name}, so it is written as ${to.name}, which loses ${lost.join(" and ")}.`,
    );
  const { limits } = openOptions(flags, warn);
  await writeView(output === "-" ? process.stdout : output, converted(view, to, plan.background), tag, {
    ...plan.writeSettings,
    fileFormat: extension,
    keepExif: flags.keepExif,
    limits,
    signal,
    onWarning: warn,
  });
}
