import type { Band } from "@gil-ts/core";
import type { Layout } from "./layout.js";

// TIFF 6.0, section 23, and Adobe's TIFF Technical Note 4. As in libvips, the reference white is D65, like sRGB's.
const [WHITE_X, WHITE_Z] = [0.95047, 1.08883];
/** The intervals of the table of sRGB's curve. Interpolating in it is right to a quarter of a 16-bit level. */
const CURVE_INTERVALS = 2 ** 14;

/** The inverse of the cube root, with its straight start, that CIE L*a*b* is built on. */
const fromCubeRoot = (value: number) => (value > 6 / 29 ? value * value * value : (108 / 841) * (value - 4 / 29));

const srgbCurve = (linear: number) => (linear <= 0.0031308 ? 12.92 * linear : 1.055 * linear ** (1 / 2.4) - 0.055);

let curve: Float32Array | undefined;

/** A function that clips linear light, and encodes it as sRGB from 0 to `max`. */
function encoderTo(max: number, integer: boolean): (linear: number) => number {
  curve ??= Float32Array.from({ length: CURVE_INTERVALS + 2 }, (_, index) => srgbCurve(index / CURVE_INTERVALS));
  const table = curve;
  // Storing into an array of integers rounds down.
  const half = integer ? 0.5 : 0;
  return (linear) => {
    const place = Math.max(0, Math.min(1, linear)) * CURVE_INTERVALS;
    const index = place | 0;
    return max * (table[index] + (place - index) * (table[index + 1] - table[index])) + half;
  };
}

/** The functions that give L*, and a* or b*, from the bits of a sample. */
function decodersOf({ photometric, sampleFormat, depth }: Layout): ((sample: number) => number)[] {
  if (sampleFormat === "float") return [(sample) => sample, (sample) => sample];
  const unit = 2 ** (depth - 8);
  if (photometric === "icclab") return [(sample) => (100 * sample) / (255 * unit), (sample) => sample / unit - 128];
  const [max, spare] = [2 ** depth - 1, 32 - depth];
  return [(sample) => (100 * sample) / max, (sample) => ((sample << spare) >> spare) / unit];
}

/** A function that turns the page's L*a*b* into sRGB, or its L* alone into gray, in place. Later channels stay. */
export function labConverter(layout: Layout): (rows: Band) => void {
  const [lightness, opponent] = decodersOf(layout);
  return ({ samples, pixelFormat: { channelList, colorSpace } }) => {
    const encode = encoderTo(channelList[0].max, channelList[0].integer);
    const gray = colorSpace.base === "gray";
    for (let at = 0; at < samples.length; at += channelList.length) {
      const root = (lightness(samples[at]) + 16) / 116;
      const y = fromCubeRoot(root);
      if (gray) {
        samples[at] = encode(y);
        continue;
      }
      const x = WHITE_X * fromCubeRoot(root + opponent(samples[at + 1]) / 500);
      const z = WHITE_Z * fromCubeRoot(root - opponent(samples[at + 2]) / 200);
      samples[at] = encode(3.2404542 * x - 1.5371385 * y - 0.4985314 * z);
      samples[at + 1] = encode(-0.969266 * x + 1.8760108 * y + 0.041556 * z);
      samples[at + 2] = encode(0.0556434 * x - 0.2040259 * y + 1.0572252 * z);
    }
  };
}
