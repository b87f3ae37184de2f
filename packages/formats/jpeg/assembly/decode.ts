export { writePixels } from "./decode/color";
export { inverseBlocks } from "./decode/idct";
export { decodeAcFirst, decodeAcRefinement, decodeDcFirst, decodeDcRefinement } from "./decode/progressive";
export { decodeSequential } from "./decode/sequential";
export { unstuff } from "./decode/unstuff";
export { upsample } from "./decode/upsample";
