export { type JpegDetails, jpeg } from "./jpeg-js/index.js";
