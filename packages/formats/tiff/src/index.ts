export { type TiffDetails, tiff } from "./utif/index.js";
