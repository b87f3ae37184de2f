import { dataViewOf, hasBytes } from "@gil-ts/codec";
import { exifBytes, exifFields, type Field, type IfdEntry, linkedIfd } from "@gil-ts/codec/ifd";
import type { Metadata, ReadContext } from "@gil-ts/core";

const MAKER_NOTE = 37500;
/** EXIF has to fit a JPEG segment, so no single field is given more than this. */
const MAX_FIELD_BYTES = 16 * 1024;
/** Where a RAF file has the offset of its JPEG preview, and where that preview has its EXIF. */
const [RAF_PREVIEW_LINK, JPEG_EXIF_NAME, JPEG_EXIF] = [84, 6, 12];

/** A maker note holds previews, and offsets into the RAW file that would point nowhere in a copy. */
const isPortable = ({ tag, length }: IfdEntry) => tag !== MAKER_NOTE && length <= MAX_FIELD_BYTES;

/** The part of a RAW file that is laid out as TIFF. ORF and RW2 differ from TIFF only in their magic number. */
function tiffPart(file: Uint8Array): Uint8Array | undefined {
  if (hasBytes(file, "FUJIFILM") && file.length >= RAF_PREVIEW_LINK + 4) {
    const preview = file.subarray(dataViewOf(file).getUint32(RAF_PREVIEW_LINK));
    return hasBytes(preview, "Exif\0", JPEG_EXIF_NAME) ? preview.subarray(JPEG_EXIF) : undefined;
  }
  const isCrw = hasBytes(file, "HEAPCCDR", 6);
  return !isCrw && (hasBytes(file, "II") || hasBytes(file, "MM")) ? file : undefined;
}

function fieldsOf(file: Uint8Array): Field[] {
  const part = tiffPart(file);
  const first = part && linkedIfd(part);
  return first ? exifFields(first, isPortable) : [];
}

/** A RAW file's EXIF, without its images. It states no orientation, since the developed picture is upright. */
export function readExif(file: Uint8Array, context: ReadContext): Metadata {
  const fields = fieldsOf(file);
  if (fields.length === 0) return {};
  const exif = exifBytes(fields, true);
  if (exif.length > context.limits.maxMetadata) {
    context.omit(`The EXIF data has ${exif.length} bytes, and is left out. Raise limits.maxMetadata.`, "metadata");
    return {};
  }
  return { exif };
}
