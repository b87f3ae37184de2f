import {
  bgr565,
  combineChannels,
  createImage,
  gray8,
  rgb8,
  toImage,
  transformLocators,
  transformPixels,
} from "@gil-ts/core";

export default {
  "stacks views": ({ picture }) => picture.subimage(3, 2, 50, 40).colorConverted(gray8).rotated90cw().subsampled(2, 1),
  "packs pixels": ({ picture }) => toImage(picture.colorConverted(bgr565)).colorConverted(rgb8),
  "transforms planar pixels"({ picture }) {
    const result = createImage(gray8, picture.width, picture.height);
    transformPixels(toImage(picture, { planar: true }), result, ({ red, blue }) => ({ gray: 1.5 * red - blue / 2 }));
    return result;
  },
  "combines channels"({ picture }) {
    const result = createImage(rgb8, picture.width, picture.height);
    combineChannels(picture, picture.rotated180(), result, (a, b) => (a + b) / 2);
    return result;
  },
  "looks at neighbours"({ picture }) {
    const result = createImage(rgb8, 40, 30);
    transformLocators(picture.subimage(1, 1, 40, 30), result, (locator) => locator.at(1, -1));
    return result;
  },
};
