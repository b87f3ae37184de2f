import { convolve, dilate, gaussianBlur, median } from "@gil-ts/filter";

export default {
  blurs: ({ picture }) => gaussianBlur(picture, { sigma: 2 }),
  convolves: ({ picture }) => convolve(picture, { kernel: [[-1, 3, -1]] }),
  "takes medians": ({ picture }) => median(picture, { size: 5 }),
  dilates: ({ picture }) => dilate(picture, { size: 5 }),
};
