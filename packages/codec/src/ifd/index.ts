export { exifBytes, exifFields, swapValues } from "./copy.js";
export { bytesOf, childIfd, type Ifd, type IfdEntry, linkedIfd, numberOf, parseEntries, valueAt } from "./parse.js";
export { DESCRIPTIVE_FIELD, LAST_EXIF_TYPE, TYPE } from "./tags.js";
export { directoryBytes, type Field, fileHeader, integerBytes } from "./write.js";
