import { GilError, gray8, isView, option, type Size, transformChannels, type View } from "@gil-ts/core";
import { byteReader, holdsBytes } from "./bytes.js";
import { scratchBands } from "./pieces.js";

export interface MaskOptions {
  /** A view of the same size with one colour. Only pixels where it is above its channel's minimum count. */
  readonly mask?: View;
}

/** A byte for each pixel of a piece, row by row, that is 0 if the pixel does not count. It is undefined if all do. */
export type Selection = Uint8Array | undefined;

export const maskOption = () =>
  option.custom(
    {
      expected: "a view with one colour",
      domain: { kind: "image" },
      accepts: (value): value is View => isView(value) && value.pixelFormat.channelList.length === 1,
    },
    { summary: "the pixels that count" },
  );

/** Refuses a mask that is not the size of its image. */
export function checkMask({ width, height }: Size, mask: View | undefined): void {
  if (!mask || (mask.width === width && mask.height === height)) return;
  const cause = `The mask is ${mask.width}×${mask.height}, but the image is ${width}×${height}.`;
  throw new GilError("INVALID_ARGUMENT", cause);
}

/** A function that turns a piece of a mask into a Selection, each time valid until the next. */
export function selector(): (mask: View) => Uint8Array {
  const [readBytes, scratch] = [byteReader(gray8), scratchBands(gray8)];
  return (mask) => {
    const plane = mask.nthChannel(0);
    if (holdsBytes(plane.pixelFormat)) return readBytes(plane);
    const { min } = plane.pixelFormat.channels.gray;
    const selection = scratch(plane);
    transformChannels(plane, selection, (value) => (value > min ? 1 : 0));
    return selection.bytes;
  };
}

/** The mask that leaves out a view's fully transparent pixels. */
export const alphaOf = (view: View): View | undefined =>
  view.pixelFormat.hasAlpha ? view.channel("alpha") : undefined;
