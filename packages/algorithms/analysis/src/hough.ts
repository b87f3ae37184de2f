import { checkView } from "@gil-ts/codec/algorithm";
import { GilError, option, resolveOptions, type View } from "@gil-ts/core";
import { floatRows, onBlack } from "./planes.js";

/** The points where x · cos(angle) + y · sin(angle) = distance. */
export interface HoughLine {
  /** Of the line's normal, in degrees clockwise from the x axis, below 180: a vertical line has 0. */
  readonly angle: number;
  /** From the top left pixel. It may be negative. */
  readonly distance: number;
  /** The pixels on it. */
  readonly votes: number;
}

export interface HoughOptions {
  /** How many angles are tried. Default 180. */
  readonly angles?: number;
  /** Default: half those of the strongest line, and at least 2. */
  readonly minVotes?: number;
  /** A line within this many pixels and steps of angle of a stronger one is dropped. Default 5. */
  readonly spacing?: number;
  /** The most lines to return. */
  readonly count?: number;
}

const schema = () => ({
  angles: option.integer({ summary: "how many angles are tried", min: 1, max: 18000, default: 180 }),
  minVotes: option.integer({ summary: "the fewest pixels on a line", min: 1 }),
  spacing: option.integer({ summary: "the distance within which one line is kept", min: 0, default: 5 }),
  count: option.integer({ summary: "the most lines to return", min: 1 }),
});

const MAX_CELLS = 2 ** 28;

/** Each angle has a row of cells, for the distances from −reach to reach. */
interface Grid {
  readonly angles: number;
  readonly reach: number;
  readonly distances: number;
}

function vote(view: View, { angles, reach, distances }: Grid): Uint32Array {
  const votes = new Uint32Array(angles * distances);
  const columns = new Int32Array(view.width);
  const voteRow = (row: Float64Array, y: number) => {
    let count = 0;
    for (let x = 0; x < row.length; x++) if (row[x] > 0.5) columns[count++] = x;
    for (let step = 0; step < angles && count > 0; step++) {
      const cos = Math.cos((Math.PI * step) / angles);
      // The sum below is positive, so that with this half, truncating rounds it.
      const start = step * distances + reach + 0.5 + y * Math.sin((Math.PI * step) / angles);
      for (let at = 0; at < count; at++) votes[(start + columns[at] * cos) | 0]++;
    }
  };
  let y = 0;
  for (const row of floatRows(onBlack(view))) voteRow(row, y++);
  return votes;
}

/** The cells within `spacing` of one. Angles wrap round at 180°, where distances change sign. */
function* cellsNear(cell: number, spacing: number, { angles, distances }: Grid): Generator<number, void> {
  const [step, place] = [Math.floor(cell / distances), cell % distances];
  const turn = Math.min(spacing, angles >> 1);
  for (let near = step - turn; near <= step + turn; near++) {
    const centre = near < 0 || near >= angles ? distances - 1 - place : place;
    const row = ((near + angles) % angles) * distances;
    for (let at = Math.max(centre - spacing, 0); at <= Math.min(centre + spacing, distances - 1); at++) yield row + at;
  }
}

/** The straight lines through the light pixels of an edge map, strongest first. */
export function houghLines(view: View, options?: HoughOptions): HoughLine[] {
  checkView(view);
  const { angles, minVotes, spacing, count } = resolveOptions("houghLines", schema(), options);
  const reach = Math.ceil(Math.hypot(view.width, view.height));
  const grid = { angles, reach, distances: 2 * reach + 1 };
  if (angles * grid.distances > MAX_CELLS) {
    throw new GilError("LIMIT", `${angles} angles are too many for an image of ${view.width}×${view.height} pixels.`);
  }
  const votes = vote(view, grid);
  const least = minVotes ?? Math.max(2, votes.reduce((most, each) => Math.max(most, each), 0) / 2);
  const peaks: number[] = [];
  for (let cell = 0; cell < votes.length; cell++) {
    if (votes[cell] >= least && [...cellsNear(cell, 1, grid)].every((near) => votes[near] <= votes[cell]))
      peaks.push(cell);
  }
  const lines: HoughLine[] = [];
  const taken = new Uint8Array(votes.length);
  for (const cell of peaks.sort((a, b) => votes[b] - votes[a])) {
    if (taken[cell]) continue;
    const angle = (180 * Math.floor(cell / grid.distances)) / angles;
    if (lines.push({ angle, distance: (cell % grid.distances) - reach, votes: votes[cell] }) === count) break;
    for (const near of cellsNear(cell, spacing, grid)) taken[near] = 1;
  }
  return lines;
}
