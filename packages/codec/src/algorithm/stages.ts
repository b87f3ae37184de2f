import {
  copyPixels,
  createImage,
  type Header,
  type Pixel,
  type Region,
  type RowStage,
  tightRowBytes,
  type View,
} from "@gil-ts/core";

type Stage = Omit<RowStage, "header">;

/** Small enough to stay in the processor's cache. */
const BAND_BYTES = 256 * 1024;

/** How many rows of an image make a band: few enough for the processor's cache, and at least one. */
export const bandRows = ({ pixelFormat, width, height }: Header): number =>
  Math.max(1, Math.min(height, Math.floor(BAND_BYTES / tightRowBytes(pixelFormat, width))));

/** A view as bands of rows, each with the number of its first row. */
export function* bandsOf(view: View, rows = bandRows(view)): Generator<[rows: View, top: number], void> {
  for (let top = 0; top < view.height; top += rows)
    yield [view.subimage(0, top, view.width, Math.min(rows, view.height - top)), top];
}

function* pushThrough([stage, ...later]: readonly Stage[], rows: View): Generator<View> {
  if (!stage || rows.height === 0) return yield rows;
  for (const made of stage.push(rows)) yield* pushThrough(later, made);
}

/** One stage in which each of `stages` takes the result of the one before. None of them may skip rows. */
export function chainStages(stages: readonly Stage[]): Stage {
  return {
    push: (rows) => pushThrough(stages, rows),
    close() {
      for (const stage of stages) stage.close?.();
    },
  };
}

/** A stage that puts its input at `place` in a result with `header`, and fills the rest. It holds two bands. */
export function marginStage(header: Header, place: Region, fill: Pixel): Stage {
  const step = bandRows(header);
  const blank = createImage(header.pixelFormat, header.width, step, { fill });
  // Only its middle is written again, so its sides stay blank.
  const framed = blank.clone();
  let taken = 0;
  function* blankRows(count: number): Generator<View> {
    for (let y = 0; y < count; y += step) yield blank.subimage(0, 0, header.width, Math.min(step, count - y));
  }
  return {
    *push(rows) {
      if (rows.height === 0 && place.height > 0) return;
      if (taken === 0) yield* blankRows(place.y);
      for (const [band] of bandsOf(rows, step)) {
        copyPixels(band, framed.subimage(place.x, 0, place.width, band.height));
        yield framed.subimage(0, 0, header.width, band.height);
      }
      taken += rows.height;
      if (taken === place.height) yield* blankRows(header.height - place.y - place.height);
    },
  };
}
