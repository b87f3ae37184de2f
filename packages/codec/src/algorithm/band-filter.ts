import { copyPixels, type Header, type MutableView, type RowStage, type View } from "@gil-ts/core";

/**
 * For kernels that do many rows in one call. V8 drops a closure's compiled code at each full collection, so where a row
 * takes only microseconds, the JavaScript of a RowFilter would take much of the time.
 */
export interface BandFilter {
  /** Source row `y` is copied to its row `y % ring.height`. */
  readonly ring: MutableView;
  /** The most rows that are copied in before the rows that they complete are made. */
  readonly step: number;
  /** Where `make` leaves its rows. */
  readonly out: View;
  /** How many rows of the result can be made once `taken` source rows have come. */
  ready(taken: number): number;
  make(top: number, count: number): void;
  close(): void;
}

/** A band filter as a stage whose result has `header`. */
export function bandStage(filter: BandFilter, header: Header): RowStage {
  const { ring, step, out } = filter;
  let [taken, made] = [0, 0];
  return {
    header,
    *push(rows) {
      for (let top = 0; top < rows.height && made < header.height; ) {
        const slot = taken % ring.height;
        const count = Math.min(step, rows.height - top, ring.height - slot);
        copyPixels(rows.subimage(0, top, ring.width, count), ring.subimage(0, slot, ring.width, count));
        top += count;
        taken += count;
        for (const ready = filter.ready(taken); made < ready; ) {
          const band = Math.min(out.height, ready - made);
          filter.make(made, band);
          made += band;
          yield out.subimage(0, 0, out.width, band);
        }
      }
    },
    close: () => filter.close(),
  };
}
