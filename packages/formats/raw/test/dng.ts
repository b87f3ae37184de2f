// Builds small TIFF and DNG files.

export const [BYTE, ASCII, SHORT, LONG, RATIONAL, SRATIONAL] = [1, 2, 3, 4, 5, 10];
const SIZES = { [BYTE]: 1, [ASCII]: 1, [SHORT]: 2, [LONG]: 4, [RATIONAL]: 4, [SRATIONAL]: 4 };

export const text = (value) => [ASCII, ...Buffer.from(`${value}\0`)];
const fractions = (type, ...values) => [type, ...values.flatMap((value) => [Math.round(value * 10000), 10000])];

/**
 * A directory is `{ tags, strip, children }`, and a tag is `[type, ...values]`. Directories come first and strips
 * last, with `gap` bytes between the first directory and its children.
 */
export function tiffFile(first, { little = true, gap = 0 } = {}) {
  const head = new DataView(new ArrayBuffer(2048 + gap));
  const put = (size, at, value) => head[`setUint${8 * size}`](at, value, little);
  const strips = [];
  let end = 8;

  function write({ tags, strip, children = [] }, after) {
    const all = { ...tags };
    if (children.length > 0) all[330] = [LONG, ...children.map(() => 0)];
    if (strip) {
      all[273] = [LONG, strips.reduce((sum, each) => sum + each.length, head.byteLength)];
      all[279] = [LONG, strip.length];
      strips.push(strip);
    }
    const start = end;
    const entries = Object.entries(all);
    const places = {};
    put(2, start, entries.length);
    end += 6 + 12 * entries.length;
    for (const [index, [tag, [type, ...values]]] of entries.entries()) {
      const [at, size] = [start + 2 + 12 * index, SIZES[type]];
      put(2, at, tag);
      put(2, at + 2, type);
      put(4, at + 4, type >= RATIONAL ? values.length / 2 : values.length);
      places[tag] = at + 8;
      if (size * values.length > 4) {
        put(4, at + 8, end);
        places[tag] = end;
        end += 2 * Math.ceil((size * values.length) / 2);
      }
      for (const [nth, value] of values.entries()) put(size, places[tag] + nth * size, value);
    }
    end += after;
    for (const [nth, child] of children.entries()) put(4, places[330] + 4 * nth, write(child, 0));
    return start;
  }

  put(2, 0, little ? 0x4949 : 0x4d4d);
  put(2, 2, 42);
  put(4, 4, write(first, gap));
  return Buffer.concat([new Uint8Array(head.buffer), ...strips]);
}

export function imageTags(
  width,
  height,
  { reduced = false, bits = 8, samples = 3, photometric = 2, compression = 1 } = {},
) {
  return {
    254: [LONG, Number(reduced)],
    256: [LONG, width],
    257: [LONG, height],
    258: [SHORT, ...Array(samples).fill(bits)],
    259: [SHORT, compression],
    262: [SHORT, photometric],
    277: [SHORT, samples],
    278: [LONG, height],
  };
}

/** Red, green, blue and white quarters, in reading order. */
export function quarters(x, y) {
  const quarter = Number(x >= 0.5) + 2 * Number(y >= 0.5);
  return [0, 1, 2].map((color) => Number(quarter === 3 || quarter === color));
}

/**
 * A DNG from a camera whose primaries are sRGB's. `scene` takes coordinates from 0 to 1, and `light` is how the
 * sensor sees white. `sensor` is "mosaic", "linear" or "gray".
 */
export function dng({
  width = 64,
  height = 48,
  scene = quarters,
  light = [1, 1, 1],
  sensor = "mosaic",
  orientation = 1,
  preview = undefined,
  sensorTags = {},
} = {}) {
  const samples = sensor === "linear" ? 3 : 1;
  const data = new Uint16Array(width * height * samples).map((_, index) => {
    const pixel = Math.floor(index / samples);
    const [x, y] = [pixel % width, Math.floor(pixel / width)];
    const color = sensor === "mosaic" ? (x % 2) + (y % 2) : index % samples;
    return 4095 * light[color] * scene(x / width, y / height)[color];
  });
  const main = {
    strip: new Uint8Array(data.buffer),
    tags: {
      ...imageTags(width, height, { bits: 16, samples, photometric: sensor === "mosaic" ? 32803 : 34892 }),
      ...(sensor === "mosaic" && { 33421: [SHORT, 2, 2], 33422: [BYTE, 0, 1, 1, 2] }),
      50717: [LONG, ...Array(samples).fill(4095)],
      ...sensorTags,
    },
  };
  const camera = {
    271: text("Acme"),
    272: text("Pinhole"),
    274: [SHORT, orientation],
    33434: [RATIONAL, 1, 250],
    33437: [RATIONAL, 28, 10],
    50706: [BYTE, 1, 4, 0, 0],
    ...(sensor !== "gray" && {
      50721: fractions(SRATIONAL, 3.2406, -1.5372, -0.4986, -0.9689, 1.8758, 0.0415, 0.0557, -0.204, 1.057),
      50728: fractions(RATIONAL, ...light),
    }),
  };
  const first = preview ? { ...preview, children: [main] } : main;
  return tiffFile({ ...first, tags: { ...first.tags, ...camera } });
}
