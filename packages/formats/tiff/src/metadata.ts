import { corrupt, dataViewOf, orientationOf, xmpOrientation } from "@gil-ts/codec";
import type { IfdEntry } from "@gil-ts/codec/ifd";
import type { Metadata, Omission } from "@gil-ts/core";
import { readCalibration } from "./calibration.js";
import { type Directory, ignoring, unlessDamaged } from "./directory.js";
import { MAX_DESCRIPTIVE_BYTES, readExif } from "./exif.js";
import { FIELD, type FieldName, RESOLUTION_UNIT } from "./fields.js";
import { readGeoreference } from "./geotiff.js";
import type { Properties } from "./imagej.js";
import type { Page } from "./page.js";
import { readPrivateFields } from "./private-fields.js";

type Described = Pick<Page, "directory" | "layout" | "colors">;

/** The largest float32. Programs print it with too few digits, and GDAL takes what is this near for it. */
const [FLOAT32_MAX, FLOAT32_MAX_TOLERANCE] = [3.4028234663852886e38, 1e-5];
const IPTC_MARKER = 0x1c;
const IPTC_HEADER_BYTES = 5;

/** A handler for a promise of something that is not needed to show the pixels, so that even a strict read goes on. */
const omitting = (directory: Directory, what: string, kind: Omission) => (error: unknown) => {
  unlessDamaged(error);
  directory.file.context.omit(`${what} is broken, and is left out.`, kind);
  return undefined;
};

async function readResolution(directory: Directory, imageJ: Properties | undefined): Promise<Metadata> {
  const unit = imageJ?.get("unit")?.replace(/^pixels?$/, "");
  const code = await directory.integer("ResolutionUnit", RESOLUTION_UNIT[unit ? "none" : "inch"]);
  const [x = 0] = await directory.numbers("XResolution", 1);
  const [y = x] = await directory.numbers("YResolution", 1);
  if (!(x > 0 && y > 0 && Number.isFinite(x + y))) return {};
  if (code === RESOLUTION_UNIT.inch) return { density: { x, y } };
  if (code === RESOLUTION_UNIT.centimetre) return { density: { x: x * 2.54, y: y * 2.54 } };
  if (code !== RESOLUTION_UNIT.none) return {};
  // The fields are required, so writers with nothing to say put 1 in both.
  return unit ? { resolution: { x, y, unit } } : x === 1 && y === 1 ? {} : { resolution: { x, y } };
}

function parseNodata(text: string): number {
  // Microsoft's C library prints these as 1.#QNAN, -1.#IND and 1.#INF.
  if (/nan|#ind/i.test(text)) return Number.NaN;
  if (/inf/i.test(text)) return text.startsWith("-") ? -Infinity : Infinity;
  const value = Number(text.replace(",", "."));
  if (Number.isNaN(value)) throw corrupt("The GDAL_NODATA field is not a number.");
  return value;
}

/** The value that a sample without data has in the rows that the Reader delivers. */
async function readNodata({ directory, layout, colors }: Described): Promise<number | undefined> {
  const text = (await directory.text("GDAL_NODATA", 256))?.trim();
  if (!text) return undefined;
  const value = parseNodata(text);
  const { integer, bits, min, max } = colors.pixelFormat.channelList[0];
  if (integer) return layout.photometric === "min-is-white" ? min + max - value : value;
  if (bits === 64) return value;
  const extreme = Math.abs(Math.abs(value) / FLOAT32_MAX - 1) < FLOAT32_MAX_TOLERANCE;
  return extreme ? Math.sign(value) * FLOAT32_MAX : Math.fround(value);
}

/** The field is often typed LONG, and then zeros pad the last record to a multiple of four bytes. */
function withoutPadding(iptc: Uint8Array): Uint8Array {
  const view = dataViewOf(iptc);
  let end = 0;
  while (iptc[end] === IPTC_MARKER && end + IPTC_HEADER_BYTES <= iptc.length)
    end += IPTC_HEADER_BYTES + view.getUint16(end + 3);
  return iptc.subarray(end).some(Boolean) ? iptc : iptc.subarray(0, end);
}

/** XMP, IPTC, private fields and a long description. What would pass `maxMetadata` is left out. */
async function readWritten(directory: Directory): Promise<Metadata> {
  const { file, entries } = directory;
  // The decoder has yet to count these.
  const needed = entries.get(FIELD.JPEGTables)?.length ?? 0;
  async function read(entry: IfdEntry, what: string): Promise<Uint8Array | undefined> {
    if (entry.length + needed <= file.metadataRoom || entry.position + entry.length > file.size)
      return directory.bytesOf(entry).catch(omitting(directory, what, "metadata"));
    file.context.omit(`${what} has ${entry.length} bytes, and is left out. Raise limits.maxMetadata.`, "metadata");
    return undefined;
  }
  async function field(name: FieldName, what: string, moreThan = 0) {
    const entry = entries.get(FIELD[name]);
    return entry && entry.length > moreThan ? read(entry, what) : undefined;
  }
  const iptc = await field("IPTC", "The IPTC data");
  const xmp = await field("XMP", "The XMP packet");
  const tiffFields = await readPrivateFields(directory, (entry) => read(entry, `The private field ${entry.tag}`));
  // A shorter description is in the EXIF.
  const description = await field("ImageDescription", "The description", MAX_DESCRIPTIVE_BYTES);
  return {
    ...(xmp && { xmp: xmp.subarray(0, xmp.findLastIndex(Boolean) + 1) }),
    ...(iptc && { iptc: withoutPadding(iptc) }),
    ...(tiffFields.length > 0 && { tiffFields }),
    ...(description && {
      text: [{ keyword: "Description", text: new TextDecoder().decode(description).split("\0", 1)[0] }],
    }),
  };
}

export async function readMetadata(page: Described, imageJ: Properties | undefined): Promise<Metadata> {
  const { directory, colors } = page;
  const { file } = directory;
  const stated = await directory.integer("Orientation", 1).catch(ignoring(file, "orientation"));
  const resolution = await readResolution(directory, imageJ).catch(ignoring(file, "resolution"));
  const icc = colors.converted ? undefined : await directory.bytes("ICCProfile").catch(ignoring(file, "ICC profile"));
  const exif = await readExif(directory);
  const nodata = await readNodata(page).catch(omitting(directory, "The nodata value", "content"));
  const georeference = await readGeoreference(directory).catch(omitting(directory, "The georeferencing", "content"));
  if (directory.count("RPCCoefficient") > 0)
    file.context.omit("The page's RPCs, which place it on the ground, are not read.", "content");
  const calibration = await readCalibration(directory, imageJ).catch(omitting(directory, "The calibration", "content"));
  const written = await readWritten(directory);
  const { xmp } = written;
  const orientation = xmp && directory.count("Orientation") === 0 ? xmpOrientation(xmp) : orientationOf(stated);
  return {
    ...(icc && { icc }),
    // LogLuv is decoded to linear light.
    ...(page.layout.compression.startsWith("sgilog") && { color: { gamma: 1 } }),
    ...(exif && { exif }),
    ...resolution,
    ...(orientation && { orientation }),
    ...(colors.minIsWhite && { minIsWhite: true }),
    ...(nodata !== undefined && { nodata }),
    ...(georeference && { georeference }),
    ...(calibration && { calibration }),
    ...written,
  };
}
