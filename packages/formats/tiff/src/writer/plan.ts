import {
  compatible,
  GilError,
  gray1,
  type OptionValues,
  option,
  type Size,
  tightRowBytes,
  type WriterHeader,
} from "@gil-ts/core";

const tileSide = (summary: string) =>
  option.custom(
    {
      expected: "a positive multiple of 16",
      accepts: (value): value is number =>
        typeof value === "number" && value > 0 && value < 2 ** 31 && value % 16 === 0,
      parse: Number,
    },
    { summary },
  );

export const settingsSchema = () => ({
  compression: option.choice(["none", "packbits", "lzw", "deflate", "g4"], {
    summary: "g4 is for gray1",
    default: "deflate",
  }),
  compressionLevel: option.integer({ summary: "how hard deflate tries", min: 0, max: 9, default: 6 }),
  predictor: option.boolean({ summary: "store differences, with lzw and deflate; by default, of integers only" }),
  planar: option.boolean({ summary: "store each colour by itself", default: false }),
  rowsPerStrip: option.integer({ summary: "the height of a strip", min: 1 }),
  tileWidth: tileSide("write tiles of this width in place of strips"),
  tileHeight: tileSide("write tiles of this height in place of strips"),
  bigTiff: option.boolean({ summary: "write BigTIFF even below 4 GiB", default: false }),
});

export type Settings = OptionValues<ReturnType<typeof settingsSchema>>;

/** How one page is laid out. */
export interface PagePlan extends Pick<Settings, "compression" | "compressionLevel" | "planar"> {
  readonly header: WriterHeader;
  readonly predictor: "none" | "horizontal" | "float";
  /** Black and white change places, because fax codes are made for white zeros. */
  readonly inverted: boolean;
  readonly tiled: boolean;
  /** Of a strip or tile. */
  readonly chunk: Size;
}

/** Long enough for deflate's window to pay, and short enough for a cheap region read. */
const STRIP_BYTES = 256 * 1024;

export function planPage(header: WriterHeader, settings: Settings): PagePlan {
  const { width, height, pixelFormat, palette } = header;
  const {
    compression,
    compressionLevel,
    rowsPerStrip,
    tileWidth = settings.tileHeight,
    tileHeight = tileWidth,
  } = settings;
  if (compression === "g4" && !compatible(pixelFormat, gray1)) {
    throw new GilError(
      "INCOMPATIBLE",
      `g4 compression takes gray1 pixels, not ${pixelFormat.name}. Convert or threshold them first.`,
    );
  }
  if (tileWidth && rowsPerStrip)
    throw new GilError("INVALID_ARGUMENT", "A page has strips or tiles. Give rowsPerStrip or a tile size.");

  const { integer } = pixelFormat.channelList[0];
  // ImageJ and plain tifffile lack the floating-point predictor, so it has to be asked for.
  // Differences between indices mean nothing, and libtiff has no integer predictor for odd depths.
  const predicts =
    (settings.predictor ?? integer) &&
    (compression === "lzw" || compression === "deflate") &&
    !palette &&
    pixelFormat.storage === "samples";
  const stripRows = rowsPerStrip ?? Math.ceil(STRIP_BYTES / tightRowBytes(pixelFormat, width));
  return {
    header,
    compression,
    compressionLevel,
    planar: settings.planar && pixelFormat.channelList.length > 1,
    predictor: !predicts ? "none" : integer ? "horizontal" : "float",
    inverted: compression === "g4" && !header.metadata.minIsWhite,
    tiled: tileWidth !== undefined,
    chunk: { width: tileWidth ?? width, height: tileHeight ?? Math.min(height, stripRows) },
  };
}
