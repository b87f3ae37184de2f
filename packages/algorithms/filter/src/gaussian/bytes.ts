import { padded } from "@gil-ts/codec/kernels";
import { copyPixels, type Header, interleavedView, type RowStage, uint8 } from "@gil-ts/core";
import { borrowKernels } from "../rows/kernels.js";
import { marginSources } from "../window/edge.js";
import type { Frame } from "../window/plan.js";
import type { Gaussian, Taps } from "./geometry.js";

/** One, shared between the two rows of a pair. */
const HALF = 2 ** 14;
/** Beyond this, the weights are too coarse. */
const MAX_RADIUS = 50;
/** Smaller bands cost more in calls than they gain from the cache. */
const BAND_BYTES = 192 * 1024;

/** The words that assembly/rows/fixed.ts reads. Taps that mirror each other make a pair; others pair with themselves. */
function groupsOf({ distances, weights }: Taps, place = (distance: number) => distance): number[] {
  const last = weights.length - 1;
  const symmetric = distances[0] === -distances[last];
  let [total, given] = [0, 0];
  const pairs = weights.slice(0, symmetric ? (last >> 1) + 1 : undefined).map((weight, first) => {
    const second = symmetric ? last - first : first;
    // Rounding the running total makes the weights add up to exactly one, so that flat areas stay flat.
    total += first === second ? weight : 2 * weight;
    const share = Math.round(total * HALF) - given;
    given += share;
    return { rows: [place(distances[first]), place(distances[second])], share };
  });
  return pairs.flatMap((a, index) => {
    const b = pairs[index + 1] ?? { ...a, share: 0 };
    return index % 2 === 0 ? [...a.rows, ...b.rows, a.share | (b.share << 16)] : [];
  });
}

/**
 * Blurs opaque 8-bit pixels in fixed-point SIMD, if it can. It goes by bands, because with rows this quick, compiling
 * the JavaScript of a RowFilter would take about as long as the blur.
 */
export function bytesStage(frame: Frame, gaussian: Gaussian, header: Header): RowStage | undefined {
  const { pixelFormat, width, height, edge, verticalEdge } = frame;
  const { stride, radius, sparseRows } = gaussian;
  if (pixelFormat.hasAlpha || pixelFormat.channelList.some(({ name }) => name !== uint8.name)) return undefined;
  if (radius.across > MAX_RADIUS || verticalEdge === "wrap") return undefined;

  const colors = pixelFormat.channelList.length;
  const [length, margin, ahead] = [width * colors, radius.across * colors, radius.down + radius.up];
  const bandRows = Math.min(height, Math.ceil(BAND_BYTES / length));
  const ringRows = Math.min(height, 2 * radius.down + 1 + bandRows);
  const sparseBytes = padded(2 * length);
  // No sum has more groups of five words than this.
  const sumBytes = 20 * (Math.max(radius.across, sparseRows) + 1);
  const borrowed = borrowKernels({
    blur: 128,
    tables: 4 * (2 * margin + 2 * ahead + stride + 3) + sumBytes * (stride + 2),
    groups: sumBytes,
    ring: ringRows * length,
    zeros: length,
    left: 2 * margin,
    column: 2 * (length + margin),
    sparse: sparseRows * sparseBytes,
    out: bandRows * length,
  });
  if (!borrowed) return undefined;
  const { kernels, buffer, at, giveBack } = borrowed;

  let end = at.tables;
  const table = (words: ArrayLike<number>) => {
    new Int32Array(buffer, end).set(words);
    end += 4 * words.length;
    return end - 4 * words.length;
  };
  const sides = table(marginSources(edge, width, colors, radius.across));
  const ends = table(marginSources(verticalEdge, height, 1, ahead));
  const starts = [
    groupsOf(gaussian.down),
    groupsOf(gaussian.across, (dx) => at.column + 2 * dx * colors),
    ...Array.from({ length: stride }, (_, y) => groupsOf(gaussian.up(y))),
  ].map(table);
  const sums = table([...starts, end]);
  new Int32Array(buffer, at.blur).set([
    ...[length, height, stride, radius.up, margin, ahead, sides, ends, at.ring, ringRows, at.zeros, at.column],
    ...[at.sparse, sparseRows, sparseBytes, sums, at.groups, gaussian.first],
  ]);

  const ring = interleavedView(pixelFormat, width, ringRows, new Uint8Array(buffer, at.ring, ringRows * length));
  const out = interleavedView(pixelFormat, width, bandRows, new Uint8Array(buffer, at.out, bandRows * length));
  let [taken, made] = [0, 0];
  return {
    header,
    *push(rows) {
      for (let top = 0; top < rows.height; ) {
        const slot = taken % ringRows;
        const count = Math.min(bandRows, rows.height - top, ringRows - slot);
        copyPixels(rows.subimage(0, top, width, count), ring.subimage(0, slot, width, count));
        top += count;
        taken += count;
        for (const ready = taken === height ? height : taken - ahead; made < ready; ) {
          const band = Math.min(bandRows, ready - made);
          kernels.blurRows(at.blur, made, band, at.out);
          made += band;
          yield out.subimage(0, 0, width, band);
        }
      }
    },
    close: giveBack,
  };
}
