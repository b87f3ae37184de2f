import { gray8, type Image, type Rgb8, toImage } from "@gil-ts/core";
import {
  boxBlur,
  close,
  convolveSeparable,
  correlate,
  dilate,
  erode,
  gaussianBlur,
  gradientMagnitude,
  median,
  open,
  unsharpMask,
} from "@gil-ts/filter";
import { Image as ImageJs } from "image-js";
import type { Case } from "../measure.js";
import { pixelsOfVips, withoutAlpha } from "../peers.js";
import { imageJsOf, jimpOf, sharpOf, vipsOf } from "../photo.js";

const SHARPEN = [
  [0, -1, 0],
  [-1, 5, -1],
  [0, -1, 0],
];
const BINOMIAL = [1, 4, 6, 4, 1].map((weight) => weight / 16);
const REPEAT = { borderType: "replicate" } as const;

interface Peers {
  sharp?(image: ReturnType<typeof sharpOf>): ReturnType<typeof sharpOf>;
  vips?(image: Awaited<ReturnType<typeof vipsOf>>): Awaited<ReturnType<typeof vipsOf>>;
  jimp?(image: ReturnType<typeof jimpOf>): unknown;
  imageJs?(image: ImageJs): ImageJs;
}

const bytesOf = (image: ImageJs) => image.getRawImage().data as Uint8Array;

export function filterCases(photo: Image<Rgb8>): Case[] {
  const { width, height } = photo;

  const inColor = (name: string, target: number, ours: () => Image, peers: Peers, tolerance = 0): Case => ({
    name,
    target,
    async prepare() {
      const { sharp, vips, jimp, imageJs } = peers;
      const [forVips, forJimp, forImageJs] = [vips && (await vipsOf(photo)), jimpOf(photo), imageJsOf(photo)];
      const inJimp = () => {
        const copy = forJimp.clone();
        jimp?.(copy);
        return copy.bitmap.data;
      };
      return {
        ours: () => ours().bytes,
        peers: [
          ...(sharp ? [{ name: "sharp", run: () => sharp(sharpOf(photo)).raw().toBuffer() }] : []),
          ...(vips && forVips ? [{ name: "wasm-vips", run: () => pixelsOfVips(vips(forVips)) }] : []),
          ...(jimp ? [{ name: "jimp", run: inJimp }] : []),
          ...(imageJs ? [{ name: "image-js", run: () => bytesOf(imageJs(forImageJs)) }] : []),
        ],
        decode: async (bytes) => withoutAlpha(bytes, width * height),
        tolerance,
      };
    },
  });

  // image-js has these for gray only.
  const inGray = (
    name: string,
    ours: (gray: Image) => Image,
    theirs: (gray: ImageJs) => ImageJs,
    tolerance = 0,
  ): Case => ({
    name: `${name}, gray8`,
    target: 1,
    prepare() {
      const gray = toImage(photo.colorConverted(gray8));
      const forImageJs = new ImageJs(width, height, { data: gray.bytes, colorModel: "GREY" });
      return {
        ours: () => ours(gray).bytes,
        peers: [{ name: "image-js", run: () => bytesOf(theirs(forImageJs)) }],
        tolerance,
      };
    },
  });

  return [
    inColor(
      "Gaussian blur, sigma 3",
      0.8,
      () => gaussianBlur(photo, { sigma: 3 }),
      {
        sharp: (image) => image.blur(3),
        vips: (image) => image.gaussblur(3),
        jimp: (image) => image.gaussian(3),
        imageJs: (image) => image.gaussianBlur({ sigma: 3, ...REPEAT }),
      },
      // They all cut the kernel shorter: sharp at a fifth of its height.
      2,
    ),
    inColor(
      "Gaussian blur, sigma 50",
      1,
      () => gaussianBlur(photo, { sigma: 50 }),
      {
        sharp: (image) => image.blur({ sigma: 50, minAmplitude: 0.01 }),
      },
      // sharp's integer weights are coarse at this size.
      2,
    ),
    ...[2, 50].map((radius) =>
      inColor(
        `Box blur, radius ${radius}`,
        1,
        () => boxBlur(photo, { radius }),
        {
          jimp: (image) => image.blur(radius),
          imageJs: (image) => image.blur({ width: 2 * radius + 1, height: 2 * radius + 1, ...REPEAT }),
        },
        // jimp applies its box twice, and rounds down.
        5,
      ),
    ),
    inColor("Unsharp mask", 1, () => unsharpMask(photo), { jimp: (image) => image.sharpen({ amount: 1 }) }, 0.1),
    inColor("3×3 convolution", 1.5, () => correlate(photo, { kernel: SHARPEN }), {
      sharp: (image) => image.convolve({ width: 3, height: 3, kernel: SHARPEN.flat() }),
      jimp: (image) => image.convolute(SHARPEN),
      imageJs: (image) => image.directConvolution(SHARPEN, REPEAT),
    }),
    inColor(
      "5×5 separable convolution",
      1,
      () => convolveSeparable(photo, { across: BINOMIAL, down: BINOMIAL }),
      {
        imageJs: (image) => image.separableConvolution(BINOMIAL, BINOMIAL, REPEAT),
      },
      0.01,
    ),
    inColor("3×3 median", 1.5, () => median(photo, { size: 3 }), {
      sharp: (image) => image.median(3),
      jimp: (image) => image.median(1),
      imageJs: (image) => image.medianFilter({ cellSize: 3, ...REPEAT }),
    }),
    ...[5, 21].map((size) =>
      inColor(`${size}×${size} median`, 1, () => median(photo, { size }), { jimp: (image) => image.median(size >> 1) }),
    ),
    inGray(
      "Sobel magnitude",
      (gray) => gradientMagnitude(gray, { operator: "sobel" }),
      (gray) => gray.derivativeFilter(),
      // image-js rounds down, and wraps past 255.
      5,
    ),
    inGray("Erode", erode, (gray) => gray.erode()),
    inGray("Dilate", dilate, (gray) => gray.dilate()),
    inGray("Open", open, (gray) => gray.open()),
    inGray("Close", close, (gray) => gray.close()),
  ];
}
