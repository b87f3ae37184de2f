// Puts a colour on runs of pixels.
import { colorIn, type Paint, withoutExtra } from "@gil-ts/codec/algorithm";
import {
  asBand,
  assertMutable,
  type Band,
  createImage,
  fillPixels,
  type MutableView,
  type Pixel,
  type PixelFormat,
  type View,
} from "@gil-ts/core";
import { type Blend, blendFor, overlayFormat, pixelBlendFor } from "../blend.js";

/** Paints row `y` from `start` up to `end`. The run is inside the view and not empty. */
export type Brush = (y: number, start: number, end: number) => void;

/** A colour made ready for one pixel format. */
type Ink = (view: MutableView) => Brush;

/** Below this many pixels, setting them one by one beats preparing a fill. */
const SHORT_RUN = 16;

function repeatBytes(bytes: Uint8Array, pattern: Uint8Array, first: number, length: number): void {
  bytes.set(pattern, first);
  for (let done = pattern.length; done < length; done *= 2) {
    bytes.copyWithin(first + done, first, first + Math.min(done, length - done));
  }
}

/** Outlines are mostly runs of a pixel or two, for which making a view would be nearly all of the work. */
function byteBrush({ bytes, rowBytes }: Band, pattern: Uint8Array, size: number): Brush {
  const data = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const [low, high] = [pattern[0] | (pattern[1] << 8), pattern[2] | (pattern[3] << 8)];
  return (y, start, end) => {
    const from = y * rowBytes + start * size;
    const length = (end - start) * size;
    if (length === 3) {
      data.setUint16(from, low, true);
      data.setUint8(from + 2, high);
    } else if (length === 4) data.setInt32(from, low | (high << 16), true);
    else if (length > pattern.length) repeatBytes(bytes, pattern, from, length);
    else for (let at = 0; at < length; at++) bytes[from + at] = pattern[at];
  };
}

function opaqueInk(pixelFormat: PixelFormat, fill: Pixel): Ink {
  const pattern = createImage(pixelFormat, SHORT_RUN, 1, { fill }).bytes;
  return (view) => {
    const band = pixelFormat.storage === "samples" ? asBand(view) : undefined;
    if (band) return byteBrush(band, pattern, pixelFormat.bitsPerPixel / 8);
    return (y, start, end) => {
      if (end - start >= SHORT_RUN) fillPixels(view.subimage(start, y, end - start, 1), fill);
      else for (let x = start; x < end; x++) view.set(x, y, fill);
    };
  };
}

function translucentInk(pixelFormat: PixelFormat, fill: Pixel): Ink {
  const blendPixel = pixelBlendFor(pixelFormat, fill);
  let blend: Blend | undefined;
  return (view) => {
    let row: View | undefined;
    return (y, start, end) => {
      if (end - start < SHORT_RUN) {
        for (let x = start; x < end; x++) view.set(x, y, blendPixel(view.at(x, y)));
        return;
      }
      blend ??= blendFor(pixelFormat, 1);
      row ??= createImage(overlayFormat(pixelFormat), view.width, 1, { fill });
      blend(view.subimage(start, y, end - start, 1), row.subimage(0, 0, end - start, 1));
    };
  };
}

function inkFor(pixelFormat: PixelFormat, color: Paint): Ink {
  const format = overlayFormat(pixelFormat);
  const pixel = colorIn(format, color);
  const opaque = pixel.alpha >= format.channels.alpha.max;
  return opaque ? opaqueInk(pixelFormat, colorIn(pixelFormat, color)) : translucentInk(pixelFormat, pixel);
}

/** The view without its extra channels, which painting leaves as they are. */
function colorsOf(view: MutableView): MutableView {
  if (!view.pixelFormat.colorSpace.extra) return view;
  return view.mapped(
    withoutExtra(view.pixelFormat),
    (pixel) => pixel,
    (colors, pixel) => ({ ...pixel, ...colors }),
  );
}

/** Making a brush takes as long as drawing a long line, and most shapes have the colour of the one before. */
const lastBrushes = /* @__PURE__ */ new WeakMap<MutableView, { key: string; memory: unknown; brush: Brush }>();

export function brushFor(view: MutableView, color: Paint): Brush {
  const key = JSON.stringify(color);
  // An image that has been recreated has other bytes.
  const memory = "bytes" in view ? view.bytes : undefined;
  const last = lastBrushes.get(view);
  if (last?.key === key && last.memory === memory) return last.brush;
  // A brush may write straight to the view's bytes.
  assertMutable(view);
  const colors = colorsOf(view);
  const brush = inkFor(colors.pixelFormat, color)(colors);
  lastBrushes.set(view, { key, memory, brush });
  return brush;
}
