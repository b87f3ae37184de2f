export { ByteReader } from "./byte-reader.js";
export { ByteWriter } from "./byte-writer.js";
export { concatBytes, dataViewOf, hasBytes, latin1Bytes, latin1Text, swapBytes } from "./bytes.js";
export { corrupt, isDamage, overLimit, truncated, unsupported } from "./errors.js";
export { exifMetadata, orientationOf, orientedExif, statesOrientation } from "./exif.js";
export { memoryInput, memoryOutput, readToEnd, seekable } from "./memory-devices.js";
export { truthfulMetadata } from "./truthful.js";
export { wholeImageReader, wholeImageWriter } from "./whole-image.js";
export { xmpOrientation } from "./xmp.js";
