// What has to happen to a picture before a step can have it.
import {
  cmyk,
  cmyka,
  float32,
  float64,
  GilError,
  gray,
  gray1,
  grayAlpha,
  type Header,
  matchPixelFormat,
  type Operation,
  type OperationPlan,
  type PixelFormat,
  rgb,
  rgba,
  sampleFormat,
  uint8,
  uint16,
} from "@gil-ts/core";
import { conversionPlan } from "./conversion.js";
import { losses, nearestFormat } from "./nearest-format.js";
import { ownTask, subjectOf, type Task } from "./plan.js";

/** The task that converts the picture for `task`, or only looks it up in its palette. */
export function conversionFor(task: Task, to: PixelFormat): Task {
  const subject = subjectOf(task);
  return {
    ...ownTask("convert", subject, (header) => conversionPlan(header, to)),
    file: task.file,
    loss(from) {
      const lost = losses(from, to);
      if (lost.length === 0) return undefined;
      return `${subject} does not take ${from.name}, so it is given ${to.name}, which loses ${lost.join(" and ")}.`;
    },
  };
}

/** The pixel format nearest to `from` that an Operation takes. */
export function nearestAccepted(operation: Operation, from: PixelFormat): PixelFormat {
  const spaces = [gray, grayAlpha, rgb, rgba, cmyk, cmyka, from.colorSpace];
  const usual = spaces.flatMap((space) => [uint8, uint16, float32, float64].map((each) => sampleFormat(space, each)));
  const pixelFormats = [...usual, gray1].filter((each) => operation.accepts(each));
  // A compatible format in another order is not what the Operation has asked for, so it is looked up in the list.
  const nearest = nearestFormat(from, { pixelFormats });
  const accepted = nearest && matchPixelFormat({ pixelFormats }, nearest);
  if (accepted) return accepted;
  throw new GilError("INCOMPATIBLE", `It does not take ${from.name} pixels. Put a pixel step before it.`);
}

export const dropsProfile = (input: Header, { header }: OperationPlan) =>
  input.metadata?.icc !== undefined && header !== undefined && header.metadata?.icc === undefined;
