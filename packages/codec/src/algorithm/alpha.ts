import type { PixelFormat } from "@gil-ts/core";

/** Alpha at or below which a pixel is stored as fully transparent, above the channel's minimum. */
export function invisibleAlpha({ channels }: PixelFormat): number {
  return channels.alpha.integer ? 0.5 : 0;
}

/** Weights the colours of interleaved rows by alpha and back, so that hidden colours do not bleed into visible ones. */
export function alphaWeighting(pixelFormat: PixelFormat) {
  if (!pixelFormat.hasAlpha) return undefined;
  const { order } = pixelFormat.layout;
  const colors = order.length;
  const alpha = order.indexOf("alpha");
  const clear = pixelFormat.channels.alpha.min;
  const invisible = invisibleAlpha(pixelFormat);
  return {
    multiply(row: Float64Array): void {
      for (let at = 0; at < row.length; at += colors) {
        const weight = row[at + alpha] - clear;
        for (let color = 0; color < colors; color++) if (color !== alpha) row[at + color] *= weight;
      }
    },
    divide(row: Float64Array): void {
      for (let at = 0; at < row.length; at += colors) {
        const weight = row[at + alpha] - clear;
        for (let color = 0; color < colors; color++) {
          if (color !== alpha) row[at + color] = weight > invisible ? row[at + color] / weight : 0;
        }
      }
    },
  };
}
