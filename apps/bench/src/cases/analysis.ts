import { compare, difference, histogram, normalize, statistics, threshold } from "@gil-ts/analysis";
import { gray8, type Image, type Rgb8, toImage } from "@gil-ts/core";
import { computePsnr, Image as ImageJs } from "image-js";
import { diff } from "jimp";
import type { Case, Job } from "../measure.js";
import { withoutAlpha } from "../peers.js";
import { imageJsOf, jimpOf } from "../photo.js";

/** Numbers as bytes, so that they can be compared like pixels. */
const rounded = (values: number[]) => new Uint8Array(Uint32Array.from(values, Math.round).buffer);
const bytesOf = (image: { getRawImage(): { data: unknown } }) => image.getRawImage().data as Uint8Array;

function thresholding(photo: Image<Rgb8>, value: number | "otsu"): Job {
  const gray = toImage(photo.colorConverted(gray8));
  const { width, height } = gray;
  const [forJimp, forImageJs] = [jimpOf(gray), new ImageJs(width, height, { data: gray.bytes, colorModel: "GREY" })];
  const unchanged = Buffer.from(forJimp.bitmap.data);
  return {
    ours: () => threshold(gray, { value }).bytes,
    peers: [
      {
        name: "image-js",
        run: () => bytesOf(forImageJs.threshold(value === "otsu" ? { algorithm: value } : { threshold: value / 255 })),
      },
      {
        name: "jimp",
        run() {
          // It works in place, and its value is the lowest light one.
          forJimp.bitmap.data.set(unchanged);
          return forJimp.threshold({ max: value === "otsu" ? value : value + 1, autoGreyscale: false }).bitmap.data;
        },
      },
    ],
    // image-js gives 1 for white, and jimp gives RGBA and leaves the dark pixels as they were.
    decode: async (bytes) =>
      bytes.length > width * height
        ? gray.bytes.map((_, at) => +(bytes[4 * at] === 255))
        : bytes.map((byte) => +(byte > 0)),
  };
}

export function analysisCases(photo: Image<Rgb8>): Case[] {
  const pixels = photo.width * photo.height;
  const forImageJs = imageJsOf(photo);
  const other = () => toImage(photo.flippedLeftRight());
  const measuring = (name: string, field: "mean" | "median" | "max", run: () => number[]): Case => ({
    name,
    target: 1,
    prepare: () => ({
      ours: () => rounded(Object.values(statistics(photo)).map((each) => each[field])),
      peers: [{ name: "image-js", run: () => rounded(run()) }],
    }),
  });
  return [
    {
      name: "Histogram",
      target: 1,
      prepare: () => ({
        ours: () => rounded(Object.values(histogram(photo)).flatMap(({ counts }) => counts)),
        peers: [
          {
            name: "image-js",
            run: () => rounded([0, 1, 2].flatMap((channel) => [...forImageJs.histogram({ channel })])),
          },
        ],
      }),
    },
    measuring("Mean", "mean", () => forImageJs.mean()),
    measuring("Median value", "median", () => forImageJs.median()),
    measuring("Least and greatest value", "max", () => forImageJs.minMax().max),
    {
      name: "Variance",
      target: 1,
      prepare: () => ({
        ours: () => rounded(Object.values(statistics(photo)).map(({ variance }) => variance)),
        // It divides by the samples of all three channels.
        peers: [{ name: "image-js", run: () => rounded(forImageJs.variance().map((variance) => 3 * variance)) }],
      }),
    },
    { name: "Threshold, gray", target: 1, prepare: () => thresholding(photo, 128) },
    { name: "Otsu threshold, gray", target: 1, prepare: () => thresholding(photo, "otsu") },
    {
      name: "Normalize",
      target: 1,
      prepare() {
        const forJimp = jimpOf(photo);
        const unchanged = Buffer.from(forJimp.bitmap.data);
        const byJimp = () => {
          forJimp.bitmap.data.set(unchanged);
          return forJimp.normalize().bitmap.data;
        };
        return {
          ours: () => normalize(photo, { by: "channel" }).bytes,
          peers: [
            { name: "jimp", run: byJimp },
            { name: "image-js", run: () => bytesOf(forImageJs.increaseContrast()) },
          ],
          decode: async (bytes) => withoutAlpha(bytes, pixels),
          // They round down.
          tolerance: 1,
        };
      },
    },
    {
      name: "PSNR",
      target: 1,
      prepare() {
        const second = other();
        return {
          ours: () => rounded([100 * compare(photo, second).psnr]),
          peers: [{ name: "image-js", run: () => rounded([100 * computePsnr(forImageJs, imageJsOf(second))]) }],
        };
      },
    },
    {
      name: "Count differing pixels",
      target: 1,
      prepare() {
        const second = other();
        const [a, b] = [jimpOf(photo), jimpOf(second)];
        return {
          ours: () => rounded([compare(photo, second).differingPixels]),
          peers: [
            { name: "jimp", run: () => rounded([pixels * diff(a, b, { threshold: 0, includeAA: true }).percent]) },
          ],
        };
      },
    },
    {
      name: "Difference image",
      target: 1,
      prepare() {
        const second = other();
        return {
          ours: () => difference(photo, second).bytes,
          peers: [{ name: "image-js", run: () => bytesOf(forImageJs.subtract(imageJsOf(second), { absolute: true })) }],
        };
      },
    },
  ];
}
