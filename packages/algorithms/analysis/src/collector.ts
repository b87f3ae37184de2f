import type { View } from "@gil-ts/core";
import { type Selection, selector } from "./mask.js";
import { partOf, piecePixels, piecesOf } from "./pieces.js";
import type { Planes } from "./planes.js";
import type { Work } from "./work.js";

/** Gathers figures for some planes from the pieces of an image, which may come in any order. */
export interface Collector<Result> {
  /** The most bytes that it allocates beyond scratch for a piece. It allocates none before it is used. */
  readonly memory: number;
  /** Takes what `Planes.read` gives for a piece. */
  add(piece: View, selection: Selection): void;
  /** Gives one result for each plane, and leaves the collector empty. */
  results(): Work<Result[]>;
}

/** A function that adds a view to a collector a piece at a time, leaving out the pixels that `mask` does. */
export function feeder(
  planes: Planes,
  collector: Collector<unknown>,
): (view: View, mask: View | undefined) => Work<void> {
  const select = selector();
  return function* (view, mask) {
    for (const region of piecesOf(view, piecePixels(view.pixelFormat))) {
      collector.add(planes.read(partOf(view, region)), mask && select(partOf(mask, region)));
      yield;
    }
  };
}

/** What a collector finds in a whole view. */
export function* collect<Result>(
  view: View,
  planes: Planes,
  collector: Collector<Result>,
  mask: View | undefined,
): Work<Result[]> {
  yield* feeder(planes, collector)(view, mask);
  return yield* collector.results();
}
