import { checkView } from "@gil-ts/codec/algorithm";
import { copyAndConvertPixels, createBand, gray32f, option, type Point, resolveOptions, type View } from "@gil-ts/core";
import { gaussianRows } from "./local-mean.js";
import { onBlack } from "./planes.js";

export interface Corner extends Point {
  /** det − k · trace² of the structure tensor, with luminosity from 0 to 1 and gradients per pixel. */
  readonly response: number;
}

export interface HarrisOptions {
  /** Of the window over which gradients are gathered. Default 1. */
  readonly sigma?: number;
  /** How much an edge counts against a corner. Default 0.04. */
  readonly k?: number;
  /** The least response, as a fraction of the strongest. Default 0.01. */
  readonly minResponse?: number;
  /** A corner this near a stronger one, along both axes, is dropped. Default 3. */
  readonly spacing?: number;
  /** The most corners to return. */
  readonly count?: number;
}

const schema = () => ({
  sigma: option.number({ summary: "the size of the window", min: 0.1, max: 100, default: 1 }),
  k: option.number({ summary: "how much an edge counts against a corner", min: 0, max: 0.25, default: 0.04 }),
  minResponse: option.number({ summary: "as a fraction of the strongest", min: 0, max: 1, default: 0.01 }),
  spacing: option.integer({ summary: "the distance within which one corner is kept", min: 1, default: 3 }),
  count: option.integer({ summary: "the most corners to return", min: 1 }),
});

/** dx², dy² and dx · dy. */
const PRODUCTS = 3;
/** Below this, a response is rounding. A corner one 16-bit step deep is still above it. */
const NOISE = 1e-24;

/** The products of Sobel's gradients. The edge is repeated. */
function* productRows(gray: Float32Array, width: number, height: number): Generator<Float64Array, void> {
  const products = new Float64Array(PRODUCTS * width);
  const fill = (above: number, row: number, below: number) => {
    for (let x = 0; x < width; x++) {
      const left = Math.max(x - 1, 0);
      const right = Math.min(x + 1, width - 1);
      const falling = gray[below + right] - gray[above + left];
      const rising = gray[above + right] - gray[below + left];
      const dx = (falling + rising + 2 * (gray[row + right] - gray[row + left])) / 8;
      const dy = (falling - rising + 2 * (gray[below + x] - gray[above + x])) / 8;
      products[PRODUCTS * x] = dx * dx;
      products[PRODUCTS * x + 1] = dy * dy;
      products[PRODUCTS * x + 2] = dx * dy;
    }
    return products;
  };
  for (let y = 0; y < height; y++)
    yield fill(Math.max(y - 1, 0) * width, y * width, Math.min(y + 1, height - 1) * width);
}

function responsesOf(view: View, sigma: number, k: number): Float32Array {
  const { width, height } = view;
  const gray = createBand(gray32f, width, height);
  copyAndConvertPixels(onBlack(view), gray);
  // The band's channel is float32.
  const products = productRows(gray.samples as Float32Array, width, height);
  const windows = gaussianRows(products, { width, height, values: PRODUCTS }, Math.ceil(3 * sigma), sigma);
  const responses = new Float32Array(width * height);
  const fill = (tensors: Float64Array, start: number) => {
    for (let x = 0, at = 0; x < width; x++, at += PRODUCTS) {
      const trace = tensors[at] + tensors[at + 1];
      responses[start + x] = tensors[at] * tensors[at + 1] - tensors[at + 2] * tensors[at + 2] - k * trace * trace;
    }
  };
  let y = 0;
  for (const tensors of windows) fill(tensors, width * y++);
  return responses;
}

/** The local maxima of at least `fraction` of the strongest, strongest first. */
function peaksOf(responses: Float32Array, width: number, height: number, fraction: number): Corner[] {
  let strongest = 0;
  for (let at = 0; at < responses.length; at++) if (responses[at] > strongest) strongest = responses[at];
  const least = Math.max(NOISE, fraction * strongest);
  const isPeak = (x: number, y: number, response: number) => {
    for (let j = Math.max(y - 1, 0); j <= Math.min(y + 1, height - 1); j++) {
      for (let i = Math.max(x - 1, 0); i <= Math.min(x + 1, width - 1); i++) {
        if (responses[j * width + i] > response) return false;
      }
    }
    return true;
  };
  const peaks: Corner[] = [];
  for (let y = 0; y < height; y++) {
    for (let x = 0; x < width; x++) {
      const response = responses[y * width + x];
      if (response >= least && isPeak(x, y, response)) peaks.push({ x, y, response });
    }
  }
  return peaks.sort((a, b) => b.response - a.response);
}

/** The corners in a view's luminosity, strongest first. Transparent pixels count as black. */
export function harrisCorners(view: View, options?: HarrisOptions): Corner[] {
  checkView(view);
  const { sigma, k, minResponse, spacing, count } = resolveOptions("harrisCorners", schema(), options);
  const { width, height } = view;
  if (width === 0 || height === 0) return [];
  const corners: Corner[] = [];
  const taken = new Uint8Array(width * height);
  for (const peak of peaksOf(responsesOf(view, sigma, k), width, height, minResponse)) {
    const { x, y } = peak;
    if (taken[y * width + x]) continue;
    if (corners.push(peak) === count) break;
    for (let row = Math.max(y - spacing, 0); row <= Math.min(y + spacing, height - 1); row++) {
      taken.fill(1, row * width + Math.max(x - spacing, 0), row * width + Math.min(x + spacing + 1, width));
    }
  }
  return corners;
}
