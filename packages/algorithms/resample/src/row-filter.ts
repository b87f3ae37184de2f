import {
  asBand,
  type Band,
  copyAndConvertPixels,
  createBand,
  createImage,
  float64,
  GilError,
  type Image,
  imageBytes,
  type PixelFormat,
  type SampleArray,
  type Size,
  sampleFormat,
  scopedChannel,
  tightRowBytes,
  type View,
} from "@gil-ts/core";

/** An algorithm that turns rows into rows, top to bottom, and holds only those that it still needs. */
export interface RowFilter extends Size {
  /** The whole-sample format in which it takes and makes rows. */
  readonly pixelFormat: PixelFormat;
  /** How many input rows it must have taken before it can make row `y`. */
  needs(y: number): number;
  take(y: number, row: SampleArray): void;
  make(y: number, row: SampleArray): void;
  close?(): void;
}

/** A format in which any format's values are held unchanged, and from which they round back. */
export function asFloat64({ layout, channels }: PixelFormat): PixelFormat {
  return sampleFormat(
    layout,
    layout.order.map((color) => scopedChannel(float64, channels[color].min, channels[color].max)),
  );
}

/** The most that a typed array holds on Node 20. */
const MAX_IMAGE_BYTES = 2 ** 32;
const BAND_BYTES = 2 ** 20;

export function createResult({ pixelFormat, metadata }: View, { width, height }: Size): Image {
  if (Math.max(width, height) >= 2 ** 31 || imageBytes(pixelFormat, width, height) > MAX_IMAGE_BYTES) {
    throw new GilError(
      "LIMIT",
      `A result of ${width}×${height} ${pixelFormat.name} pixels is too large to hold in memory.`,
    );
  }
  return createImage(pixelFormat, width, height, { metadata });
}

/** A view's rows as bands of `pixelFormat`: its own memory if that fits, and otherwise one reused band. */
function* bandsOf(view: View, pixelFormat: PixelFormat): Generator<{ band: Band; part?: View }> {
  const own = view.is(pixelFormat) ? asBand(view) : undefined;
  if (own) return yield { band: own };
  const step = Math.min(view.height, Math.ceil(BAND_BYTES / tightRowBytes(pixelFormat, view.width)));
  const scratch = createBand(pixelFormat, view.width, step);
  for (let top = 0; top < view.height; top += step) {
    const count = Math.min(step, view.height - top);
    yield { band: scratch.subband(0, count), part: view.subimage(0, top, view.width, count) };
  }
}

function* rowsOf({ samples, height }: Band): Generator<SampleArray> {
  const length = samples.length / height;
  for (let y = 0; y < height; y++) yield samples.subarray(y * length, (y + 1) * length);
}

function* inputRows(view: View, pixelFormat: PixelFormat): Generator<SampleArray> {
  for (const { band, part } of bandsOf(view, pixelFormat)) {
    if (part) copyAndConvertPixels(part, band);
    yield* rowsOf(band);
  }
}

/** Runs a filter from `source` into `target`. Neither is empty. */
export function runRowFilter(filter: RowFilter, source: View, target: Image): void {
  const input = inputRows(source, filter.pixelFormat);
  let taken = 0;
  let made = 0;
  for (const { band, part } of bandsOf(target, filter.pixelFormat)) {
    const top = made;
    for (const row of rowsOf(band)) {
      while (taken < filter.needs(made)) filter.take(taken++, input.next().value);
      filter.make(made++, row);
    }
    if (part) copyAndConvertPixels(band, target.subimage(0, top, band.width, band.height));
  }
  filter.close?.();
}
