import { defineColorSpace, sampleFormat, uint8 } from "@gil-ts/core";

// The shares of each colour in luma.
const RED = 0.299;
const GREEN = 0.587;
const BLUE = 0.114;
/** Gray has a chroma of 128 in 8 bits, which is just above the middle. */
const NEUTRAL = 128 / 255;

/** JPEG's YCbCr (ITU-T T.871): the weights of BT.601, over each channel's full range. */
export const ycbcr = /* @__PURE__ */ defineColorSpace({
  name: "ycbcr",
  colors: ["y", "cb", "cr"],
  toRgb: ({ y, cb, cr }) => {
    const red = y + 2 * (1 - RED) * (cr - NEUTRAL);
    const blue = y + 2 * (1 - BLUE) * (cb - NEUTRAL);
    return { red, green: (y - RED * red - BLUE * blue) / GREEN, blue };
  },
  fromRgb: ({ red, green, blue }) => {
    const y = RED * red + GREEN * green + BLUE * blue;
    return { y, cb: NEUTRAL + (blue - y) / (2 * (1 - BLUE)), cr: NEUTRAL + (red - y) / (2 * (1 - RED)) };
  },
});

export const ycbcr8 = /* @__PURE__ */ sampleFormat(ycbcr, uint8);
export type Ycbcr8 = typeof ycbcr8;
