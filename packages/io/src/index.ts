export type { Input } from "./device/input.js";
export type { NodeWritable, Output } from "./device/output.js";
export type { CommonOptions, Progress, SettingsOf, Tags } from "./options.js";
export { upright } from "./orientation.js";
export { type ImageReader, openReader, type ReaderOptions } from "./read/open-reader.js";
export type { DetailsOf, ImageInfo, OpenOptions, ReadOptions } from "./read/options.js";
export {
  type ConvertOptions,
  readAndConvertImage,
  readAndConvertView,
  readImage,
  readImageInfo,
  readIndexedImage,
  readView,
} from "./read/read-image.js";
export { canRead, canWrite } from "./support.js";
export { type ImageWriter, openWriter, type WritableBy, type WriteOptions } from "./write/open-writer.js";
export { encodeView, writeView } from "./write/write-view.js";
