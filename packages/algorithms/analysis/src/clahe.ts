import { checkView, type Into, type Result } from "@gil-ts/codec/algorithm";
import {
  copyAndConvertPixels,
  defineOperation,
  type MutableView,
  option,
  resolveOptions,
  toImage,
  type View,
} from "@gil-ts/core";
import { binCounts, defaultBins, spanOf } from "./histogram.js";
import { selectionOf } from "./mask.js";
import { floatBand, floatRows, type MutablePlane, type Plane } from "./planes.js";
import { applyTone, byOption, inColor, type ToneOptions } from "./tone.js";

export interface ClaheOptions extends ToneOptions {
  /** The most that a bin may hold, as a multiple of the average bin. It bounds the gain in contrast. Default 3. */
  readonly limit?: number;
  /** How many tiles there are along each side. Default 8. */
  readonly tiles?: number;
}

const schema = () => ({
  limit: option.number({ summary: "the bound on the gain in contrast", min: 1, default: 3 }),
  tiles: option.integer({ summary: "the number of tiles along each side", min: 1, max: 128, default: 8 }),
  by: byOption(),
});

/** Writes the share of a tile's pixels below each edge of a bin, after cutting the peaks and spreading them evenly. */
function fillCurve(counts: Float64Array, limit: number, curve: Float64Array): void {
  const bins = counts.length;
  const total = counts.reduce((sum, count) => sum + count, 0);
  const shares = counts.map((count) => (total === 0 ? 0 : Math.min(count / total, limit / bins)));
  const spread = (1 - shares.reduce((sum, share) => sum + share, 0)) / bins;
  for (let bin = 0; bin < bins; bin++) curve[bin + 1] = curve[bin] + shares[bin] + spread;
}

/** For each pixel along a side, the tiles whose centres it lies between and the weight of the second. */
function blendsAlong(size: number, tiles: number) {
  const places = new Float64Array(size).map((_, at) =>
    Math.max(0, Math.min(((at + 0.5) * tiles) / size - 0.5, tiles - 1)),
  );
  return {
    before: Int32Array.from(places, Math.floor),
    after: Int32Array.from(places, Math.ceil),
    weight: places.map((place) => place % 1),
  };
}

function equalizeTiles(
  plane: Plane,
  target: MutablePlane,
  alpha: View | undefined,
  tiles: number,
  limit: number,
): void {
  const { width, height } = plane;
  const channel = plane.pixelFormat.channels.gray;
  const bins = defaultBins(channel);
  const edges = bins + 1;
  const [columns, rows] = [Math.min(tiles, width), Math.min(tiles, height)];
  const curves = new Float64Array(rows * columns * edges);
  for (let tile = 0; tile < rows * columns; tile++) {
    const [column, row] = [tile % columns, Math.floor(tile / columns)];
    const [left, right] = [column, column + 1].map((at) => Math.round((at * width) / columns));
    const [top, bottom] = [row, row + 1].map((at) => Math.round((at * height) / rows));
    const region = [left, top, right - left, bottom - top] as const;
    const part = plane.subimage(...region);
    const counts = binCounts(part, bins, selectionOf(part, alpha?.subimage(...region)));
    fillCurve(counts, limit, curves.subarray(tile * edges));
  }

  const [across, down] = [blendsAlong(width, columns), blendsAlong(height, rows)];
  const { min, max } = channel;
  // An integer counts up to its own upper edge. Deep values fall between edges, and so keep their depth.
  const [origin, scale] = [channel.integer ? min - 1 : min, bins / spanOf(channel)];
  const rowCurves = new Float64Array(columns * edges);
  const output = floatBand(plane.pixelFormat, width, 1);
  const blendRow = (y: number, row: Float64Array, results: Float64Array) => {
    const [above, below] = [down.before[y] * rowCurves.length, down.after[y] * rowCurves.length];
    for (let at = 0; at < rowCurves.length; at++) {
      rowCurves[at] = curves[above + at] + down.weight[y] * (curves[below + at] - curves[above + at]);
    }
    const { before, after, weight } = across;
    for (let x = 0; x < width; x++) {
      const place = Math.max(0, Math.min((row[x] - origin) * scale, bins));
      const bin = Math.min(place | 0, bins - 1);
      const left = before[x] * edges + bin;
      const right = after[x] * edges + bin;
      const low = rowCurves[left] + weight[x] * (rowCurves[right] - rowCurves[left]);
      const high = rowCurves[left + 1] + weight[x] * (rowCurves[right + 1] - rowCurves[left + 1]);
      results[x] = min + (max - min) * (low + (place - bin) * (high - low));
    }
  };
  let y = 0;
  for (const row of floatRows(plane)) {
    blendRow(y, row, output.samples);
    copyAndConvertPixels(output.band, target.subimage(0, y++, width, 1));
  }
}

/** Contrast-limited adaptive histogram equalisation: each tile has its own curve, blended with its neighbours'. */
export function clahe<V extends View, W extends MutableView | undefined = undefined>(
  view: V,
  options?: ClaheOptions & Into<W>,
): Result<V, W>;
export function clahe(view: View, { into, ...options }: ClaheOptions & Into<MutableView> = {}): View {
  checkView(view);
  const { limit, tiles, by } = resolveOptions("clahe", schema(), options);
  const alpha = view.pixelFormat.hasAlpha ? toImage(view.channel("alpha")) : undefined;
  return applyTone(view, { by, into }, inColor, (plane, target) => equalizeTiles(plane, target, alpha, tiles, limit));
}

export const claheOperation = /* @__PURE__ */ defineOperation({
  name: "clahe",
  summary: "raise local contrast, up to a limit such as 3",
  options: /* @__PURE__ */ schema(),
  apply: (view, options) => clahe(view, options),
});
