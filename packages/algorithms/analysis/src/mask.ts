import { createImage, GilError, gray8, option, transformChannels, type View } from "@gil-ts/core";
import { isView } from "./planes.js";

export interface MaskOptions {
  /** A view of the same size with one colour. Only pixels where it is above its channel's minimum count. */
  readonly mask?: View;
}

/** A byte for each pixel, row by row, that is 1 if the pixel counts. Undefined if all do. */
export type Selection = Uint8Array | undefined;

export const maskOption = () =>
  option.custom(
    {
      expected: "a view with one colour",
      accepts: (value): value is View => isView(value) && value.pixelFormat.channelList.length === 1,
    },
    { summary: "the pixels that count" },
  );

export function selectionOf(view: View, mask: View | undefined): Selection {
  if (!mask) return undefined;
  const { width, height } = mask;
  if (width !== view.width || height !== view.height) {
    const cause = `The mask is ${width}×${height}, but the image is ${view.width}×${view.height}.`;
    throw new GilError("INVALID_ARGUMENT", cause);
  }
  const { min } = mask.pixelFormat.channelList[0];
  const selection = createImage(gray8, width, height);
  transformChannels(mask.nthChannel(0), selection, (value) => (value > min ? 1 : 0));
  return selection.bytes;
}

/** The pixels that are not fully transparent. */
export function visiblePixels(view: View): Selection {
  return selectionOf(view, view.pixelFormat.hasAlpha ? view.channel("alpha") : undefined);
}
