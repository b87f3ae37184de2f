import * as gil from "@gil-ts/core";
import type { Case } from "../measure.js";

/** Uses the algorithms as a large program would, so that nothing is fast only because it has seen one format. */
export function useOtherFormats(): void {
  const formats: gil.PixelFormat[] = [
    gil.gray8,
    gil.gray16,
    gil.gray32f,
    gil.grayAlpha8,
    gil.bgr8,
    gil.rgb16,
    gil.rgb32f,
    gil.rgba8,
    gil.bgra8,
    gil.rgba16,
    gil.cmyk8,
    gil.rgb565,
    gil.gray4,
  ];
  for (const pixelFormat of formats) {
    const [a, b, c] = [0, 1, 2].map(() => gil.createImage(pixelFormat, 300, 300));
    gil.copyAndConvertPixels(
      gil.virtualView(gil.rgb32f, 300, 300, (x, y) => ({ red: x / 300, green: y / 300, blue: 0.5 })),
      a,
    );
    gil.transformPixels(a, b, (pixel) => ({ ...pixel }));
    gil.combineChannels(a, b.rotated180(), c, (first, second) => (first + second) / 2);
  }
}

export function loopCases(photo: gil.Image<gil.Rgb8>): Case[] {
  const { width, height, bytes } = photo;
  const pixels = width * height;
  const clamped = (length: number) => {
    const samples = new Uint8ClampedArray(length);
    return { samples, bytes: new Uint8Array(samples.buffer) };
  };
  return [
    {
      name: "transformPixels, rgb8 to gray8 by a callback",
      target: 1.3,
      prepare() {
        useOtherFormats();
        const [grays, own] = [gil.createImage(gil.gray8, width, height), clamped(pixels)];
        function byHand(from: Uint8Array, to: Uint8ClampedArray) {
          for (let at = 0, out = 0; out < to.length; at += 3, out++)
            to[out] = 0.3 * from[at] + 0.59 * from[at + 1] + 0.11 * from[at + 2];
          return own.bytes;
        }
        return {
          ours() {
            gil.transformPixels(photo, grays, ({ red, green, blue }) => ({
              gray: 0.3 * red + 0.59 * green + 0.11 * blue,
            }));
            return grays.bytes;
          },
          peers: [{ name: "hand-written", run: () => byHand(bytes, own.samples) }],
        };
      },
    },
    {
      name: "transformPixels, planar rgb8 to gray8 by a callback",
      prepare() {
        useOtherFormats();
        const planar = gil.toImage(photo, { planar: true });
        const [reds, greens, blues] = [0, 1, 2].map((plane) => planar.bytes.subarray(plane * pixels));
        const [grays, own] = [gil.createImage(gil.gray8, width, height), clamped(pixels)];
        function byHand(red: Uint8Array, green: Uint8Array, blue: Uint8Array, to: Uint8ClampedArray) {
          for (let at = 0; at < to.length; at++) to[at] = 0.3 * red[at] + 0.59 * green[at] + 0.11 * blue[at];
          return own.bytes;
        }
        return {
          ours() {
            gil.transformPixels(planar, grays, ({ red, green, blue }) => ({
              gray: 0.3 * red + 0.59 * green + 0.11 * blue,
            }));
            return grays.bytes;
          },
          peers: [{ name: "hand-written", run: () => byHand(reds, greens, blues, own.samples) }],
        };
      },
    },
    {
      name: "combineChannels, the x gradient of rgb8",
      target: 1.3,
      prepare() {
        useOtherFormats();
        const [gradient, own] = [gil.createImage(gil.rgb8, width, height), clamped(3 * pixels)];
        const inner = width - 2;
        function byHand(from: Uint8Array, to: Uint8ClampedArray, rowBytes: number) {
          for (let row = 0; row < from.length; row += rowBytes) {
            for (let at = row + 3, end = row + rowBytes - 3; at < end; at++) to[at] = (from[at - 3] - from[at + 3]) / 2;
          }
          return own.bytes;
        }
        return {
          ours() {
            const [left, right] = [0, 2].map((x) => photo.subimage(x, 0, inner, height));
            gil.combineChannels(left, right, gradient.subimage(1, 0, inner, height), (a, b) => (a - b) / 2);
            return gradient.bytes;
          },
          peers: [{ name: "hand-written", run: () => byHand(bytes, own.samples, 3 * width) }],
        };
      },
    },
    {
      name: "ten stacked views, copied",
      target: 1.1,
      prepare() {
        const copy = (view: gil.View<gil.Rgb8>, into: gil.Image<gil.Rgb8>) => {
          gil.copyPixels(view, into);
          return into.bytes;
        };
        const [a, b] = [0, 1].map(() => gil.createImage(gil.rgb8, width, height));
        const stacked = () =>
          photo
            .subimage(0, 0, width, height)
            .rotated90cw()
            .flippedUpDown()
            .transposed()
            .rotated180()
            .subsampled(1, 1)
            .rotated90ccw()
            .flippedLeftRight()
            .rotated90cw()
            .flippedUpDown()
            .flippedLeftRight();
        return {
          ours: () => copy(stacked(), a),
          peers: [{ name: "one view", run: () => copy(photo.flippedLeftRight(), b) }],
        };
      },
    },
  ];
}
