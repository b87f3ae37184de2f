// Median cut, in the variant that always splits the box with the largest squared error, at its mean.
import { CHANNELS, type Histogram } from "./histogram.js";

interface Box {
  readonly cells: Uint32Array;
  readonly mean: readonly number[];
  /** The channel along which the colours spread most. */
  readonly axis: number;
  /** The sum of the squared distances of the pixels from the mean. */
  readonly error: number;
}

function boxOf(cells: Uint32Array, { weights, means }: Histogram): Box {
  const [mean, errors]: number[][] = [[], []];
  for (let channel = 0; channel < CHANNELS; channel++) {
    let total = 0;
    let sum = 0;
    let squares = 0;
    for (let at = 0; at < cells.length; at++) {
      const weight = weights[cells[at]];
      const value = means[CHANNELS * cells[at] + channel];
      total += weight;
      sum += weight * value;
      squares += weight * value * value;
    }
    mean.push(sum / total);
    errors.push(squares - (sum * sum) / total);
  }
  return { cells, mean, axis: errors.indexOf(Math.max(...errors)), error: errors.reduce((sum, each) => sum + each) };
}

/** Moves the cells below the mean to the front, and gives their number. */
function partition({ cells, mean, axis }: Box, { means }: Histogram): number {
  let below = 0;
  for (let at = 0; at < cells.length; at++) {
    const cell = cells[at];
    if (means[CHANNELS * cell + axis] >= mean[axis]) continue;
    cells[at] = cells[below];
    cells[below++] = cell;
  }
  return below;
}

/** Gives up to `count` colours, of `CHANNELS` numbers each, for a histogram that is not empty. */
export function medianCut(histogram: Histogram, count: number): Float64Array {
  const everyCell = new Uint32Array(histogram.weights.length).map((_, cell) => cell);
  const boxes = [boxOf(everyCell, histogram)];
  while (boxes.length < count) {
    const worst = boxes.reduce((most, box) => (box.error > most.error ? box : most));
    const below = partition(worst, histogram);
    // Even the worst box has only one colour.
    if (below === 0 || below === worst.cells.length) break;
    boxes[boxes.indexOf(worst)] = boxOf(worst.cells.subarray(0, below), histogram);
    boxes.push(boxOf(worst.cells.subarray(below), histogram));
  }
  return Float64Array.from(boxes.flatMap(({ mean }) => mean));
}
