export { ByteReader } from "./byte-reader.js";
export { ByteWriter } from "./byte-writer.js";
export { concatBytes, dataViewOf, hasBytes, latin1Bytes, latin1Text, swapBytes } from "./bytes.js";
export { corrupt, isDamage, overLimit, truncated, unsupported } from "./errors.js";
export { exifMetadata, orientationOf, orientedExif } from "./exif.js";
export {
  type MemoryOutput,
  memoryInput,
  memoryOutput,
  readToEnd,
  type SeekableInput,
  seekable,
} from "./memory-devices.js";
export type { RasterLayout } from "./raster/layout.js";
export { type RasterInput, rasterReader } from "./raster/reader.js";
export type { RunDecoder, RunState, RunTarget } from "./raster/strips.js";
export { type RasterOutput, rasterWriter } from "./raster/writer.js";
export { type ZeroAlpha, zeroAlphaOption, zeroIsOpaque } from "./raster/zero-alpha.js";
export { wholeImageReader, wholeImageWriter } from "./whole-image.js";
