export { inverseBlocks } from "./decode/idct";
export { decodeAcFirst, decodeAcRefinement, decodeDcFirst, decodeDcRefinement } from "./decode/progressive";
export { writeRows } from "./decode/rows";
export { decodeSequential } from "./decode/sequential";
export { unstuff } from "./decode/unstuff";
