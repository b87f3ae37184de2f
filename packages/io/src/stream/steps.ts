import {
  createImage,
  GilError,
  type Header,
  indexedView,
  type Operation,
  type OptionSchema,
  type OptionValues,
  type Region,
  type RowStage,
  toImage,
  type View,
} from "@gil-ts/core";
import { bandsFrom } from "./crop.js";
import { headerOf, type RowStream } from "./row-stream.js";

/** A band as algorithms want it: with its colours and the image's metadata. */
function dressed(rows: View, { palette, metadata = {} }: Header): View {
  if (palette) return indexedView(rows, palette).withMetadata(metadata);
  // Rows that a step has passed on may still have a palette behind them, which the header has not promised.
  return (rows.palette ? toImage(rows) : rows).withMetadata(metadata);
}

/** The way back: the header alone says whether a stream's rows are indices, whatever view a step has given. */
const undressed = (rows: View, { palette }: Header): View => (palette && rows.indices) || rows;

/**
 * Passes each band through a function that keeps its rows: a colour conversion, a left-right flip, or any per-pixel
 * work. `map` is first called on a blank row, to learn what it gives.
 */
export async function mapRows(stream: RowStream, map: (rows: View) => View | Promise<View>): Promise<RowStream> {
  const source = stream.info;
  async function apply(rows: View): Promise<View> {
    const mapped = await map(dressed(rows, source));
    if (mapped?.height === rows.height) return mapped;
    throw new GilError(
      "INVALID_ARGUMENT",
      "The function of mapRows must return a view with as many rows as it was given.",
    );
  }
  const info = { ...headerOf(await apply(createImage(source.pixelFormat, source.width, 1))), height: source.height };
  return {
    info,
    async *bands() {
      for await (const rows of stream.bands()) yield undressed(await apply(rows), info);
    },
    skipRows: stream.skipRows?.bind(stream),
  };
}

function stageRows(stream: RowStream, stage: RowStage): RowStream {
  return {
    info: stage.header,
    async *bands() {
      let left = stage.header.height;
      try {
        for await (const rows of bandsFrom(stream, stage.skip ?? 0)) {
          for (const made of stage.push(dressed(rows, stream.info))) {
            yield made;
            left -= made.height;
          }
          if (left === 0) return;
        }
      } finally {
        stage.close?.();
      }
    },
  };
}

/** A stream through an Operation, or undefined if the Operation needs the whole image. `content` is as for its `apply`. */
export async function tryApplyToRows<Options extends OptionSchema>(
  stream: RowStream,
  operation: Operation<Options>,
  options?: Partial<OptionValues<Options>>,
  content?: Region,
): Promise<RowStream | undefined> {
  if (operation.rowwise) return mapRows(stream, (rows) => operation.apply(rows, options));
  const { width, height, pixelFormat, palette, metadata } = stream.info;
  const stage = operation.stage(
    { width, height, metadata, pixelFormat: palette?.pixelFormat ?? pixelFormat },
    options,
    content,
  );
  return stage && stageRows(stream, stage);
}

/** A stream through an Operation such as `resizeOperation`. It gives the same pixels as the algorithm on a whole image. */
export async function applyToRows<Options extends OptionSchema>(
  stream: RowStream,
  operation: Operation<Options>,
  options?: Partial<OptionValues<Options>>,
): Promise<RowStream> {
  const result = await tryApplyToRows(stream, operation, options);
  if (result) return result;
  throw new GilError(
    "UNSUPPORTED",
    `${operation.name} needs the whole image. Use a pipeline, which holds it within the limits, or apply it to what collectRows gives.`,
  );
}
