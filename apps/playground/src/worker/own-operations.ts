// View transformations that the library has no Operation for. The code panel shows each paragraph as it is here.
import { defineOperation, option, viewPlan } from "@gil-ts/core";

export const transpose = defineOperation({
  name: "transpose",
  summary: "swap rows and columns",
  plan: (header) => viewPlan(header, (view) => view.transposed()),
});

export const subsample = defineOperation({
  name: "subsample",
  summary: "keep every nth column and row",
  options: {
    xStep: option.integer({ summary: "the distance between columns", min: 1, required: true }),
    yStep: option.integer({ summary: "the distance between rows", min: 1, required: true }),
  },
  apply: (view, { xStep, yStep }) => view.subsampled(xStep, yStep),
});

export const channel = defineOperation({
  name: "channel",
  summary: "one colour, as gray",
  options: { color: option.string({ summary: "the colour to keep", required: true }) },
  rowwise: true,
  apply: (view, { color }) => view.channel(color),
});
