import { equalize, luminosityHistogram, threshold } from "@gil-ts/analysis";

export default {
  counts: ({ picture }) => [...luminosityHistogram(picture, { bins: 16 }).counts],
  equalizes: ({ picture }) => equalize(picture),
  thresholds: ({ picture }) => threshold(picture, { value: "otsu" }),
};
