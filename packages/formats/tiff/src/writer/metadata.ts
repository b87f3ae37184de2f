import { hasBytes, latin1Bytes, latin1Text } from "@gil-ts/codec";
import { DESCRIPTIVE_FIELD, exifFields, type Field, linkedIfd, TYPE } from "@gil-ts/codec/ifd";
import { type Context, GilError, type Metadata, type TextEntry, type WriterHeader } from "@gil-ts/core";
import { GDAL_CALIBRATION, IMAGEJ_CALIBRATION, type TiffCalibration, tiffCalibration } from "../calibration.js";
import { FIELD, RESOLUTION_UNIT } from "../fields.js";
import { formatProperties, parseProperties } from "../imagej.js";
import { isPortable, type TiffField } from "../private-fields.js";
import { ascii, opaque, rational, shorts } from "./directory.js";
import { geoFields } from "./geotiff.js";

/** The fields for PNG's keywords. Any other text joins the description. */
const TEXT_FIELDS = new Map<string, keyof typeof DESCRIPTIVE_FIELD>([
  ["Title", "DocumentName"],
  ["Author", "Artist"],
  ["Copyright", "Copyright"],
  ["Software", "Software"],
]);
/** The version that tifffile also gives. ImageJ looks only at the name in front of it. */
const IMAGEJ_VERSION = "1.11a";
const IMAGEJ_AXES = ["channels", "slices", "frames"];
/** How the descriptions start in which tifffile and OME-TIFF state the sizes of the file's images. */
const STRUCTURAL = /^\{"shape":|^(<\?xml[^>]*>\s*)?(<!--[^>]*>\s*)?<OME\b/;

const textOf = (field: Field | undefined) =>
  field && "bytes" in field ? new TextDecoder().decode(field.bytes).split("\0", 1)[0] : "";

function resolutionFields({ density, resolution }: Metadata): Field[] {
  // The fields are required. With no unit, 1 and 1 only say that pixels are square.
  const { x, y } = density ?? resolution ?? { x: 1, y: 1 };
  if (!(x > 0 && y > 0 && Number.isFinite(x + y)))
    throw new GilError("INVALID_ARGUMENT", `A resolution must be two positive numbers, not ${x} and ${y}.`);
  return [
    rational(FIELD.XResolution, x),
    rational(FIELD.YResolution, y),
    shorts(FIELD.ResolutionUnit, [density ? RESOLUTION_UNIT.inch : RESOLUTION_UNIT.none]),
  ];
}

/** GDAL's metadata with the calibration that still holds. Its statistics are of the pixels as they were, and are left out. */
function gdalFields(kept: readonly TiffField[], { gdal }: TiffCalibration): Field[] {
  const field = kept.find(({ tag }) => tag === FIELD.GDAL_METADATA);
  if (!field && gdal.length === 0) return [];
  const text = (field ? latin1Text(field.bytes) : "<GDALMetadata></GDALMetadata>\0")
    .replace(/<Item name="STATISTICS_[^<]*<\/Item>\s*/g, "")
    .replace(GDAL_CALIBRATION, "")
    .replace("</GDALMetadata>", (end) => gdal.join("") + end);
  return [opaque(FIELD.GDAL_METADATA, TYPE.ASCII, latin1Bytes(text))];
}

/** Adds text to the fields that EXIF has filled, a line for each entry. */
function addText(fields: Map<number, Field>, entries: readonly TextEntry[]): void {
  const lines = new Map<number, Set<string>>();
  for (const { keyword, text } of entries) {
    const name = TEXT_FIELDS.get(keyword);
    const tag = DESCRIPTIVE_FIELD[name ?? "ImageDescription"];
    const line = name || keyword === "Description" || keyword === "Comment" ? text : `${keyword}: ${text}`;
    lines.set(tag, (lines.get(tag) ?? new Set([textOf(fields.get(tag)).trim()])).add(line));
  }
  for (const [tag, all] of lines) fields.set(tag, ascii(tag, [...all].filter(Boolean).join("\n")));
}

/** A description that is true of the file being written, with the unit of its resolution where ImageJ looks for it. */
function truthfulDescription(kept: string, { metadata, pageCount = 1 }: WriterHeader): string {
  const unit = metadata.density ? undefined : metadata.resolution?.unit;
  const given = parseProperties(kept);
  const other = given || STRUCTURAL.test(kept) ? "" : kept;
  const { imageJ } = tiffCalibration(metadata.calibration);
  if (!given && !unit && imageJ.length === 0) return other;
  const others = [...(given ?? [["ImageJ", IMAGEJ_VERSION] as const])].filter(([key]) => !IMAGEJ_CALIBRATION.test(key));
  const properties = new Map([...others, ...imageJ]);
  const images = IMAGEJ_AXES.reduce((product, axis) => product * Number(properties.get(axis) ?? 1), 1);
  // Given a count of images, ImageJ would skip their directories and take the pixels to follow one another.
  properties.delete("images");
  if (images !== pageCount) for (const key of [...IMAGEJ_AXES, "hyperstack"]) properties.delete(key);
  if (unit) properties.set("unit", unit);
  else if (!metadata.density) properties.delete("unit");
  return formatProperties(properties) + other;
}

const nodataText = (value: number) => String(value).toLowerCase().replace("infinity", "inf");

/** The fields that hold a page's metadata. If `inverted`, its samples are stored as their opposites. */
export function metadataFields(header: WriterHeader, inverted: boolean, context: Context): Field[] {
  const { orientation = 1, icc, exif, xmp, iptc, text = [], nodata, georeference, tiffFields = [] } = header.metadata;
  const calibration = tiffCalibration(header.metadata.calibration);
  const first = exif && (hasBytes(exif, "II") || hasBytes(exif, "MM")) ? linkedIfd(exif) : undefined;
  const listed = [
    ...tiffFields.filter(isPortable),
    ...gdalFields(tiffFields, calibration),
    ...(first ? exifFields(first) : []),
    shorts(FIELD.Orientation, [orientation]),
    ...resolutionFields(header.metadata),
    ...(icc?.length ? [opaque(FIELD.ICCProfile, TYPE.UNDEFINED, icc)] : []),
    ...(xmp?.length ? [opaque(FIELD.XMP, TYPE.BYTE, xmp)] : []),
    ...(iptc?.length ? [opaque(FIELD.IPTC, TYPE.UNDEFINED, iptc)] : []),
    ...(nodata === undefined ? [] : [ascii(FIELD.GDAL_NODATA, nodataText(inverted ? 1 - nodata : nodata))]),
    ...(georeference ? geoFields(georeference) : []),
  ];
  const fields = new Map(listed.map((field) => [field.tag, field]));
  addText(fields, text);
  const kept = textOf(fields.get(FIELD.ImageDescription));
  const description = truthfulDescription(kept, header);
  if (calibration.ome || (kept.startsWith("<") && !description.endsWith(kept)))
    context.warn("The OME-XML describes the images of the file that it came from, so it is left out.");
  if (description !== kept) {
    if (description) fields.set(FIELD.ImageDescription, ascii(FIELD.ImageDescription, description));
    else fields.delete(FIELD.ImageDescription);
  }
  return [...fields.values()];
}
