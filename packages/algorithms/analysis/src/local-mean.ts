// The weighted mean of the square around each pixel, with the edge repeated. The header's samples must be float64.
import type { RowFilter } from "@gil-ts/codec/algorithm";
import { deviceN, float64, type Header, type SampleArray, type Size, sampleFormat } from "@gil-ts/core";

const rowLength = ({ pixelFormat, width }: Header) => width * pixelFormat.channelList.length;

/** The last `count` rows of an image. Rows beyond its edges are those at the edges. */
export function rowRing(header: Header, count: number): (y: number) => Float64Array {
  const { height } = header;
  const rows = Array.from({ length: Math.min(count, height) }, () => new Float64Array(rowLength(header)));
  return (y) => rows[Math.max(0, Math.min(y, height - 1)) % rows.length];
}

/** Copies a row, with its end pixels repeated `radius` times. */
function padder(header: Header, radius: number): (row: SampleArray) => Float64Array {
  const colors = header.pixelFormat.channelList.length;
  const margin = radius * colors;
  const padded = new Float64Array(rowLength(header) + 2 * margin);
  return (row) => {
    padded.set(row, margin);
    for (let at = 0; at < margin; at++) {
      padded[at] = row[at % colors];
      padded[margin + row.length + at] = row[row.length - colors + (at % colors)];
    }
    return padded;
  };
}

/** The most bytes that `boxMean` or `gaussianMean` allocates: a ring of rows, a padded row and the running sums. */
export function meanMemory(header: Header, radius: number): number {
  const rows = Math.min(2 * radius + 2, header.height) + 2;
  return 8 * (rows * rowLength(header) + 2 * radius * header.pixelFormat.channelList.length);
}

/** The plain mean, in a time that does not depend on the radius. Values must be finite, as they stay in running sums. */
export function boxMean(header: Header, radius: number): RowFilter {
  const { pixelFormat, height } = header;
  const colors = pixelFormat.channelList.length;
  const size = 2 * radius + 1;
  const [pad, rowAt] = [padder(header, radius), rowRing(header, size + 1)];
  const means = new Float64Array(rowLength(header));
  const add = (row: Float64Array, weight: number) => {
    for (let at = 0; at < means.length; at++) means[at] += weight * row[at];
  };
  return {
    pixelFormat,
    needs: (y) => Math.min(y + radius + 1, height),
    take(y, row) {
      const [padded, sums] = [pad(row), rowAt(y).fill(0, 0, colors)];
      const reach = size * colors;
      for (let at = 0; at < reach; at++) sums[at % colors] += padded[at];
      for (let at = 0; at < sums.length - colors; at++) sums[at + colors] = sums[at] + padded[at + reach] - padded[at];
    },
    make(y, row) {
      for (let entering = y === 0 ? -radius : y + radius; entering <= y + radius; entering++)
        add(rowAt(entering), size ** -2);
      if (y > 0) add(rowAt(y - radius - 1), -(size ** -2));
      row.set(means);
    },
  };
}

function addPair(sums: SampleArray, first: Float64Array, second: Float64Array, weight: number): void {
  for (let at = 0; at < sums.length; at++) sums[at] += weight * (first[at] + second[at]);
}

/** The mean with Gaussian weights, cut off at `radius`. */
export function gaussianMean(header: Header, radius: number, sigma: number): RowFilter {
  const { pixelFormat, height } = header;
  const colors = pixelFormat.channelList.length;
  // The centre is paired with itself, so it has half its weight.
  const bell = Array.from({ length: radius + 1 }, (_, step) =>
    step === 0 ? 0.5 : Math.exp(-0.5 * (step / sigma) ** 2),
  );
  const total = 2 * bell.reduce((sum, weight) => sum + weight);
  const [pad, rowAt] = [padder(header, radius), rowRing(header, 2 * radius + 1)];
  const blend = (sums: SampleArray, shifted: (step: number) => Float64Array) => {
    sums.fill(0);
    for (const [step, weight] of bell.entries()) addPair(sums, shifted(-step), shifted(step), weight / total);
  };
  return {
    pixelFormat,
    needs: (y) => Math.min(y + radius + 1, height),
    take(y, row) {
      const padded = pad(row);
      blend(rowAt(y), (step) => padded.subarray((radius + step) * colors));
    },
    make: (y, row) => blend(row, (step) => rowAt(y + step)),
  };
}

/** The mean of the samples that are not NaN, from two of the filters that `meanFilter` makes. */
export function meanOfData(header: Header, meanFilter: () => RowFilter): RowFilter {
  const [sums, shares] = [meanFilter(), meanFilter()];
  const scratch = new Float64Array(rowLength(header));
  return {
    pixelFormat: header.pixelFormat,
    needs: sums.needs,
    take(y, row) {
      for (let at = 0; at < row.length; at++) scratch[at] = Number.isNaN(row[at]) ? 0 : row[at];
      sums.take(y, scratch);
      for (let at = 0; at < row.length; at++) scratch[at] = Number.isNaN(row[at]) ? 0 : 1;
      shares.take(y, scratch);
    },
    make(y, row) {
      sums.make(y, row);
      shares.make(y, scratch);
      for (let at = 0; at < row.length; at++) row[at] /= scratch[at];
    },
  };
}

/** `gaussianMean` of rows that are not pixels, with `values` at each place. Each result is valid until the next. */
export function* gaussianRows(
  rows: Iterable<Float64Array>,
  { width, height, values }: Size & { readonly values: number },
  radius: number,
  sigma: number,
): Generator<Float64Array, void> {
  const filter = gaussianMean({ pixelFormat: sampleFormat(deviceN(values), float64), width, height }, radius, sigma);
  const means = new Float64Array(width * values);
  let [taken, made] = [0, 0];
  for (const row of rows) {
    filter.take(taken++, row);
    while (made < height && filter.needs(made) <= taken) {
      filter.make(made++, means);
      yield means;
    }
  }
}
