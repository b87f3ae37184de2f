export { ByteReader } from "./byte-reader.js";
export { ByteWriter } from "./byte-writer.js";
export { concatBytes, dataViewOf, hasBytes, latin1Bytes, latin1Text, swapBytes } from "./bytes.js";
export { corrupt, isDamage, overLimit, truncated, unsupported } from "./errors.js";
export { exifMetadata, orientationOf, orientedExif } from "./exif.js";
export { memoryInput, memoryOutput, readToEnd, seekable } from "./memory-devices.js";
export { wholeImageReader, wholeImageWriter } from "./whole-image.js";
