// Turns rows of pixels into indices. A pixel whose alpha is 0 gets the index just past the palette.
import { hashOf } from "./color-table.js";
import { CHANNELS } from "./histogram.js";
import { NearestColor } from "./nearest.js";

/** Takes the rows of a picture in order, from the top. */
export type RowMapper = (pixels: Uint32Array, indices: Uint8Array) => void;

const CACHE_BITS = 16;

/** Gives each pixel the nearest entry. */
export function nearestMapper(palette: Float64Array): RowMapper {
  const nearest = new NearestColor(palette);
  const transparent = palette.length / CHANNELS;
  // No pixel that is looked up is 0, so an empty slot matches none.
  const [cachedColors, cachedIndices] = [new Uint32Array(1 << CACHE_BITS), new Uint8Array(1 << CACHE_BITS)];
  return (pixels, indices) => {
    for (let x = 0; x < pixels.length; x++) {
      const pixel = pixels[x];
      if (pixel >>> 24 === 0) {
        indices[x] = transparent;
        continue;
      }
      const slot = hashOf(pixel, CACHE_BITS);
      if (cachedColors[slot] !== pixel) {
        cachedColors[slot] = pixel;
        cachedIndices[slot] = nearest.indexOf(pixel & 255, (pixel >>> 8) & 255, (pixel >>> 16) & 255, pixel >>> 24);
      }
      indices[x] = cachedIndices[slot];
    }
  };
}

/** Floyd-Steinberg error diffusion. Alpha is not dithered, because that would fray edges. */
export function floydSteinbergMapper(palette: Float64Array, width: number): RowMapper {
  const nearest = new NearestColor(palette);
  const transparent = palette.length / CHANNELS;
  // A spare pixel at each end takes the error that falls outside the row.
  let [errors, below] = [new Float32Array(3 * (width + 2)), new Float32Array(3 * (width + 2))];
  const wanted = new Float64Array(3);
  return (pixels, indices) => {
    for (let x = 0; x < width; x++) {
      const pixel = pixels[x];
      if (pixel >>> 24 === 0) {
        indices[x] = transparent;
        continue;
      }
      const here = 3 * (x + 1);
      for (let channel = 0; channel < 3; channel++)
        wanted[channel] = Math.min(255, Math.max(0, ((pixel >>> (8 * channel)) & 255) + errors[here + channel]));
      const index = nearest.indexOf(wanted[0], wanted[1], wanted[2], pixel >>> 24);
      indices[x] = index;
      for (let channel = 0; channel < 3; channel++) {
        const sixteenth = (wanted[channel] - palette[CHANNELS * index + channel]) / 16;
        errors[here + 3 + channel] += 7 * sixteenth;
        below[here - 3 + channel] += 3 * sixteenth;
        below[here + channel] += 5 * sixteenth;
        below[here + 3 + channel] += sixteenth;
      }
    }
    [errors, below] = [below, errors.fill(0)];
  };
}
