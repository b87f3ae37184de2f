// Every kind of storage, each with a model of its bits that shares no code with the library.
import * as gil from "../src/index.js";
import { grid } from "./helpers.js";

export function seeded(seed) {
  let state = seed;
  return () => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
    return state / 2 ** 32;
  };
}

function randomValue({ min, max, integer }, random) {
  if (random() < 0.2) return random() < 0.5 ? min : max;
  return integer ? min + Math.floor(random() * (max - min + 1)) : Math.fround(random() * 1.5 - 0.25);
}

export const randomPixel = ({ channels }, random) =>
  Object.fromEntries(Object.entries(channels).map(([color, channel]) => [color, randomValue(channel, random)]));

function putSample(memory, at, { sampleType }, value) {
  new DataView(memory.buffer)[`set${sampleType[0].toUpperCase()}${sampleType.slice(1)}`](at, value, true);
}

/** `place` says where the bit of each weight goes, counting from the lowest bit of the first byte. */
function putBits(memory, bits, value, place) {
  for (let weight = 0; weight < bits; weight++) {
    const [byte, mask] = [place(weight) >> 3, 1 << (place(weight) & 7)];
    memory[byte] = (value >>> weight) & 1 ? memory[byte] | mask : memory[byte] & ~mask;
  }
}

/** Stores the colours that `pixel` has, for a pixel that starts at the bit `first`. */
function putPixel(memory, first, { layout, channels, storage, bitOrder, bitsPerPixel }, pixel) {
  let start = 0;
  for (const color of layout.order) {
    const channel = channels[color];
    const { bits } = channel;
    const place = (weight) => {
      if (bitOrder === "lowFirst") return first + start + weight;
      if (storage === "packed") return first + bitsPerPixel - start - bits + weight;
      return (first + start + bits - 1 - weight) ^ 7;
    };
    if (color in pixel && storage === "samples") putSample(memory, (first + start) / 8, channel, pixel[color]);
    else if (color in pixel) putBits(memory, bits, pixel[color], place);
    start += bits;
  }
}

const GUARD = 8;
const noise = (length, random) => new Uint8Array(length + 2 * GUARD).map(() => random() * 256);

// A kind is a function of (width, height, random) that gives a view, the memory behind it, and `put`,
// which stores a pixel in a copy of that memory.

export const interleaved =
  (pixelFormat, { padding = 0, offset = 0, bottomUp = false, paddingBits = undefined } = {}) =>
  (width, height, random) => {
    const used = width * pixelFormat.bitsPerPixel;
    const stride = paddingBits === undefined ? 8 * (Math.ceil(used / 8) + padding) : used + paddingBits;
    const signed = bottomUp ? -stride : stride;
    const options = paddingBits === undefined ? { rowBytes: signed / 8 } : { rowBits: signed };
    const memory = noise(Math.ceil((stride * height) / 8), random);
    const firstBit = (x, y) =>
      8 * (GUARD + offset) + x * pixelFormat.bitsPerPixel + (bottomUp ? height - 1 - y : y) * stride;
    return {
      view: gil.interleavedView(pixelFormat, width, height, memory.subarray(GUARD + offset), options),
      memory,
      put: (into, x, y, pixel) => putPixel(into, firstBit(x, y), pixelFormat, pixel),
    };
  };

export const planar =
  (pixelFormat, { padding = 0, bottomUp = false } = {}) =>
  (width, height, random) => {
    const { order } = pixelFormat.layout;
    const size = pixelFormat.channelList[0].bits / 8;
    const stride = width * size + padding;
    const memory = noise(order.length * stride * height, random);
    const startOf = (color) => GUARD + order.indexOf(color) * stride * height;
    const planes = order.map((color) => memory.subarray(startOf(color)));
    const put = (into, x, y, pixel) => {
      const at = x * size + (bottomUp ? height - 1 - y : y) * stride;
      for (const color in pixel) putSample(into, startOf(color) + at, pixelFormat.channels[color], pixel[color]);
    };
    const rowBytes = bottomUp ? -stride : stride;
    return { view: gil.planarView(pixelFormat, width, height, planes, { rowBytes }), memory, put };
  };

/** A kind made from another. `change` gives what differs. */
const derived = (kind, change) => (width, height, random) => {
  const inner = kind(width, height, random);
  if (inner.view.width > 0) scatter(inner, random);
  return { ...inner, ...change(inner) };
};

const channel = (kind, color) =>
  derived(kind, ({ view, put }) => ({
    view: view.channel(color),
    put: (into, x, y, { gray }) => put(into, x, y, { [color]: gray }),
  }));

const negative = (pixel) => gil.mapColors(pixel, (value) => 255 - value);

const mapped = (kind) =>
  derived(kind, ({ view, put }) => ({
    view: view.mapped(view.pixelFormat, negative, negative),
    put: (into, x, y, pixel) => put(into, x, y, negative(pixel)),
  }));

export const userDefined = (kind) =>
  derived(kind, ({ view, memory, put }) => {
    const { pixelFormat, width, height } = view;
    const set = (x, y, pixel) => put(memory, x, y, pixel);
    return { view: gil.sourceView({ pixelFormat, width, height, at: (x, y) => view.at(x, y), set }) };
  });

const virtual = (kind) =>
  derived(kind, ({ view }) => ({
    view: gil.virtualView(view.pixelFormat, view.width, view.height, (x, y) => view.at(x, y)),
  }));

const entries = Array.from({ length: 16 }, (_, index) => ({ red: index, green: 17 * index, blue: 200 - index }));

const indexed = (kind) =>
  derived(kind, ({ view, put }) => ({
    view: gil.indexedView(view, { pixelFormat: gil.rgb8, entries }),
    put: (into, x, y, { red }) => put(into, x, y, { gray: red }),
    pick: (random) => entries[Math.floor(random() * entries.length)],
  }));

const { gray, rgb, rgba, bgr, argb, packedFormat, bitAlignedFormat } = gil;
const highFirst = { bitOrder: "highFirst" };

export const MUTABLE_KINDS = {
  gray8: interleaved(gil.gray8),
  rgb8: interleaved(gil.rgb8),
  "signed argb": interleaved(gil.argb16s),
  gray32: interleaved(gil.gray32),
  cmyka32f: interleaved(gil.cmyka32f),
  scoped: interleaved(gil.sampleFormat(rgb, gil.scopedChannel(gil.uint8, 16, 235))),
  padded: interleaved(gil.bgr8, { padding: 3 }),
  "negative stride": interleaved(gil.rgba16, { padding: 2, bottomUp: true }),
  "unaligned start": interleaved(gil.rgb16, { offset: 1 }),
  "unaligned rows": interleaved(gil.grayAlpha64f, { padding: 3 }),
  planar: planar(gil.bgr8),
  "planar, padded and bottom up": planar(gil.cmyk32s, { padding: 4, bottomUp: true }),
  "planar and unaligned": planar(gil.grayAlpha16, { padding: 1 }),
  packed: interleaved(gil.rgb565),
  "packed in a byte": interleaved(packedFormat(bgr, [2, 3, 2])),
  "packed with spare bits": interleaved(packedFormat(bgr, [8, 8, 8]), { padding: 1 }),
  "packed, high first": interleaved(packedFormat(rgb, [5, 5, 5], highFirst)),
  "packed in 32 bits": interleaved(packedFormat(argb, [2, 10, 10, 10])),
  "packed in 64 bits": interleaved(packedFormat(rgb, [16, 32, 11], highFirst)),
  gray1: interleaved(gil.gray1),
  gray4: interleaved(gil.gray4, { padding: 1 }),
  "bit-aligned": interleaved(bitAlignedFormat(bgr, [2, 3, 2]), { paddingBits: 0 }),
  "bit-aligned with rowBits": interleaved(bitAlignedFormat(gray, [7]), { paddingBits: 3, bottomUp: true }),
  "bit-aligned, high first": interleaved(bitAlignedFormat(rgb, [3, 2, 3], highFirst), { paddingBits: 5 }),
  "big-endian": interleaved(bitAlignedFormat(rgb, [16, 16, 16], highFirst)),
  "a word across five bytes": interleaved(bitAlignedFormat(rgb, [11, 10, 11], highFirst), { paddingBits: 1 }),
  "wide fields": interleaved(bitAlignedFormat(rgba, [31, 32, 25, 1]), { paddingBits: 2 }),
  "wide fields, high first": interleaved(bitAlignedFormat(rgba, [31, 32, 25, 1], highFirst), { paddingBits: 2 }),
  "channel of samples": channel(interleaved(gil.bgra8), "red"),
  "channel of planes": channel(planar(gil.bgr16), "blue"),
  "channel of bits": channel(interleaved(gil.bgr565), "green"),
  "channel of unaligned samples": channel(interleaved(gil.rgb32f, { offset: 1 }), "green"),
  mapped: mapped(interleaved(gil.rgb8)),
  "channel of mapped planes": channel(mapped(planar(gil.rgb8)), "green"),
  "user-defined": userDefined(interleaved(gil.rgba8)),
};

export const KINDS = {
  ...MUTABLE_KINDS,
  virtual: virtual(interleaved(gil.gray16s)),
  indexed: indexed(interleaved(gil.gray4)),
};

function scatter({ view, memory, put, pick = (random) => randomPixel(view.pixelFormat, random) }, random) {
  return grid(view.width, view.height, (x, y) => {
    const pixel = pick(random);
    put(memory, x, y, pixel);
    return { x, y, pixel };
  });
}

/** A kind, filled at random. `cells` are its rows, with the place and the value of each pixel. */
export function build(kind, width, height, seed) {
  const random = seeded(seed);
  const made = kind(width, height, random);
  return { ...made, width, height, cells: scatter(made, random) };
}

/** What a fixture's memory should hold once its pixel (x, y) has been set to `at(x, y)`, for all of them. */
export function memoryAfter({ memory, put, cells }, at) {
  const expected = memory.slice();
  for (const [y, row] of cells.entries())
    for (const [x, cell] of row.entries()) put(expected, cell.x, cell.y, at(x, y));
  return expected;
}

export const modelOf = ({ cells }) => cells.map((row) => row.map(({ pixel }) => pixel));
