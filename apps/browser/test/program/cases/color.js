import { gamma, lab32f, ycbcr8 } from "@gil-ts/color";
import { rgb8, toImage } from "@gil-ts/core";

export default {
  "changes gamma": ({ picture }) => gamma(picture, { gamma: 2.2 }),
  "converts to YCbCr": ({ picture }) => picture.colorConverted(ycbcr8),
  "goes through Lab": ({ picture }) => toImage(picture.colorConverted(lab32f)).colorConverted(rgb8),
};
