import { hasBytes } from "@gil-ts/codec";
import { type Directory, DNG_VERSION, firstDirectory, isTiff, SUB_IFDS } from "./directory.js";

const SIGNATURES: readonly (readonly [signature: string, offset: number])[] = [
  ["ftypcrx ", 4], // Canon CR3
  ["HEAPCCDR", 6], // Canon CRW
  ["FUJIFILM", 0], // RAF
  ["\0MRM", 0], // Minolta
  ["IIRO", 0], // Olympus ORF, in three forms
  ["IIRS", 0],
  ["MMOR", 0],
  ["IIU\0", 0], // Panasonic RW2 and Leica RWL
];

/** What follows the TIFF header in Canon's CR2, and in Phase One's IIQ in either byte order. */
const AFTER_TIFF_HEADER: typeof SIGNATURES = [
  ["CR\x02\0", 8],
  ["IIIICwaR", 8],
  ["IIIITwaR", 8],
  ["MMMMRaw", 8],
];

const LEAF_DATA = 34310;
const KODAK_DIRECTORY = 65024;
const CAMERA_MAKES = /^(nikon|sony|samsung|pentax|ricoh|hasselblad|(eastman )?kodak|seiko epson|mamiya|leaf|sinar)/i;

// A Make proves nothing, and nor do DNG's tags: scanners write the one, and editors copy both into what they export.
function isRawTiff(first: Directory): boolean {
  const visible = [first, ...first.children];
  if (visible.some((directory) => directory.holdsSensorData)) return true;
  if (first.has(SUB_IFDS) && first.has(DNG_VERSION)) return true;
  const byCameraMaker = CAMERA_MAKES.test(first.make);
  if (first.has(LEAF_DATA) || (byCameraMaker && first.has(KODAK_DIRECTORY))) return true;
  if (visible.some((directory) => directory.holdsMainImage)) return false;
  // Only a thumbnail is in sight. TIFF/EP puts the sensor's data in a child directory, often after the previews.
  return first.has(DNG_VERSION) || (byCameraMaker && first.has(SUB_IFDS));
}

export function isRaw(bytes: Uint8Array): boolean {
  const hasOneOf = (signatures: typeof SIGNATURES) => signatures.some(([text, at]) => hasBytes(bytes, text, at));
  if (hasOneOf(SIGNATURES) || (isTiff(bytes) && hasOneOf(AFTER_TIFF_HEADER))) return true;
  const first = firstDirectory(bytes);
  return first !== undefined && isRawTiff(first);
}
