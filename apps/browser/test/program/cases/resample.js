import { resize, rotate } from "@gil-ts/resample";

export default {
  shrinks: ({ picture }) => resize(picture, { width: 31 }),
  enlarges: ({ picture }) => resize(picture, { width: 100 }),
  rotates: ({ picture }) => rotate(picture, { degrees: 30 }),
};
