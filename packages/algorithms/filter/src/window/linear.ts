import { filterStage, type RowFilter } from "@gil-ts/codec/algorithm";
import type { Header, OperationPlan, PixelFormat, Point } from "@gil-ts/core";
import { alphaCopier, arithmeticFor } from "../rows/choose.js";
import { Layout } from "../rows/layout.js";
import { type Edge, padder } from "./edge.js";
import { type Frame, reachOf, type Shape } from "./frame.js";
import type { Grid } from "./options.js";
import { windowPlan } from "./plan.js";
import { ringOf } from "./ring.js";

/** A weight, at its distance from the centre. */
export interface Term extends Point {
  readonly weight: number;
}

/** The weights that are not zero, or the centre if all are. */
export function termsOf(grid: Grid, center: Point): Term[] {
  const all = grid.flatMap((row, y) => row.map((weight, x) => ({ x: x - center.x, y: y - center.y, weight })));
  const terms = all.filter(({ weight }) => weight !== 0);
  return terms.length > 0 ? terms : [{ x: 0, y: 0, weight: 0 }];
}

export interface Linear {
  readonly shape: Shape;
  readonly terms: readonly Term[];
  /** Applied along the rows of that sum. */
  readonly across?: readonly Term[];
  /** A second sum. The result is then the length of the vector that the two make. */
  readonly other?: readonly Term[];
  /** The pixel format of the result, if it is not the source's. */
  readonly pixelFormat?: PixelFormat;
}

const totalOf = (terms: readonly Term[] | undefined, measure = (weight: number) => weight) =>
  terms?.reduce((sum, { weight }) => sum + measure(weight), 0) ?? 1;

function linearFilter(frame: Frame, { shape, terms, across, other, pixelFormat: outputFormat }: Linear): RowFilter {
  const { pixelFormat, width, edge } = frame;
  const reach = reachOf(shape);
  const layout = new Layout(pixelFormat, width);
  const { colors } = layout;
  const ring = ringOf(layout, frame, reach.y, across ? 0 : reach.x);
  const between = layout.row(reach.x);
  const out = layout.row();
  const math = arithmeticFor(layout, {
    terms: Math.max(terms.length, across?.length ?? 0, other?.length ?? 0),
    gain: totalOf(terms, Math.abs) * totalOf(across, Math.abs),
    outputFormat,
  });
  const pad = padder(math.samples, edge, width, colors, reach.x);
  // Only a kernel that leaves flat areas as they are can be applied to alpha. Any other would fade the picture.
  const blends = Math.abs(totalOf(terms) * totalOf(across) - 1) < 1e-6;
  const copyAlpha = alphaCopier(math.samples, layout, outputFormat);

  const summing = (list: readonly Term[], rowAt: (y: number) => number) => {
    const sum = math.weightedSum(list.map(({ weight }) => weight));
    return (y: number, to: number) => {
      const rows = list.map((term) => rowAt(y + term.y) + term.x * colors);
      sum(rows, to);
    };
  };
  const sumTerms = summing(terms, ring.at);
  const sumAcross = across && summing(across, () => between);
  const sumOther = other && summing(other, ring.at);

  return {
    ...math.filter,
    needs: ring.needs,
    take(y, row) {
      math.load(row, ring.at(y));
      if (blends) math.premultiply?.(ring.at(y));
      if (!across) pad(ring.at(y));
    },
    make(y, row) {
      sumTerms(y, sumAcross ? between : out);
      if (sumAcross) {
        pad(between);
        sumAcross(y, out);
      } else if (sumOther) {
        sumOther(y, between);
        math.magnitude(out, between, out);
      }
      if (blends) math.unpremultiply?.(out);
      else copyAlpha?.(ring.at(y), out);
      math.store(out, row);
    },
  };
}

/** The plan of a weighted sum. */
export function linearPlan(source: Header, edge: Edge, linear: Linear): OperationPlan {
  const { shape, pixelFormat } = linear;
  return windowPlan(source, {
    edge,
    shape,
    pixelFormat,
    nodata: NaN,
    stages: (frame, header) => [filterStage(linearFilter(frame, linear), header)],
  });
}
