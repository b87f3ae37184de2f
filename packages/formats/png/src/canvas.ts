// What APNG calls the output buffer: a band with alpha, on which frames are drawn.
import {
  type Band,
  copyAndConvertPixels,
  copyPixels,
  type Palette,
  type ReadContext,
  transformPixels,
} from "@gil-ts/core";
import { forEachBand } from "./adam7.js";
import type { FrameControl } from "./frame-control.js";

/** Composites `rows` over the canvas at (x, y). Neither is premultiplied (section 13.16). */
function blendOver({ samples, width, height, pixelFormat }: Band, canvas: Band, x: number, y: number): void {
  const { length: channels, 0: first } = pixelFormat.channelList;
  const opaque = first.max;
  const last = channels - 1;
  const under = canvas.samples;
  for (let row = 0, from = 0; row < height; row++) {
    let to = ((y + row) * canvas.width + x) * channels;
    for (const end = from + width * channels; from < end; from += channels, to += channels) {
      const alpha = samples[from + last];
      if (alpha === 0) continue;
      const rest = (under[to + last] * (opaque - alpha)) / opaque;
      for (let color = 0; color < last; color++)
        under[to + color] = (samples[from + color] * alpha + under[to + color] * rest) / (alpha + rest) + 0.5;
      under[to + last] = alpha + rest + 0.5;
    }
  }
}

/** Draws a frame's pixels, which are indices if there is a palette. */
export function drawFrame(
  canvas: Band,
  pixels: Band,
  palette: Palette | undefined,
  { x, y, width, blendOp }: FrameControl,
  context: ReadContext,
): Promise<void> {
  const opaqueBlack = { red: 0, green: 0, blue: 0, alpha: 255 };
  const colors = palette?.entries.map((entry) => ({ ...opaqueBlack, ...entry }));
  return forEachBand(canvas.pixelFormat, pixels, context, async (band, top) => {
    const rows = pixels.subband(top, band.height);
    if (colors) transformPixels(rows, band, ({ gray }) => colors[gray] ?? opaqueBlack);
    else copyAndConvertPixels(rows, band);
    if (blendOp) blendOver(band, canvas, x, y + top);
    else copyPixels(band, canvas.subimage(x, y + top, width, band.height));
  });
}

export function isOpaque({ samples, pixelFormat: { channelList } }: Band): boolean {
  const { length: channels, 0: first } = channelList;
  for (let at = channels - 1; at < samples.length; at += channels) if (samples[at] < first.max) return false;
  return true;
}
