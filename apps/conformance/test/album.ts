// A file format with pages: "ALB", a 16-bit count, and for each page a 16-bit length, that much JSON, and the rows. The
// rows of a page with extra channels come twice, first without them. Each fault is optional.
import { ByteReader, corrupt, hasBytes } from "@gil-ts/codec";
import { defineFormat, gray8, rgb, rgb8, sampleFormat, uint8, withExtra } from "@gil-ts/core";

const START = 5;
const formatOf = (colors, extra = []) =>
  extra.length > 0 ? sampleFormat(withExtra(rgb, extra), uint8) : colors === 1 ? gray8 : rgb8;
const toJson = (_, value) => (value instanceof Uint8Array ? { bytes: [...value] } : value);
const fromJson = (_, value) => (value?.bytes ? Uint8Array.from(value.bytes) : value);

async function readHeader(input) {
  const length = (await input.takeView(2)).getUint16(0);
  const header = JSON.parse(new TextDecoder().decode(await input.take(length)), fromJson);
  const { width, height, colors, extra = [] } = header;
  const plainBytes = width * height * colors;
  const end = input.position + plainBytes + (extra.length && width * height * (colors + extra.length));
  return { ...header, plainBytes, end };
}

async function skipPages(input, count) {
  for (let page = 0; page < count; page++) {
    const { end } = await readHeader(input);
    await input.skip(end - input.position);
  }
}

async function openPage(fault, input, context, page, pageCount) {
  const { width, height, colors, extra, metadata, plainBytes, end } = await readHeader(input);
  const keeps = fault === "always gives extra channels" || (context.keepExtraSamples && fault !== "never gives them");
  if (extra && keeps) await input.skip(plainBytes);
  let closed = false;
  async function nextPage() {
    if (fault === "walks from the start" && input.device.seek) {
      input = new ByteReader(input.device);
      await input.device.seek(0);
      await input.skip(START);
      await skipPages(input, page + 1);
    } else if (fault === "seeks to the next page" && !input.device.seek) throw new TypeError("It cannot seek.");
    else if (fault !== "needs every row read") await input.skip(end - input.position);
    const next = await openPage(fault, input, context, page + 1, pageCount);
    if (fault === "forgets the timing of later pages") next.info.metadata = {};
    if (fault !== "closes what the next page needs") return next;
    return { ...next, readRows: (into) => (closed ? Promise.reject(corrupt("Closed.")) : next.readRows(into)) };
  }
  const extraChannels = fault === "hides extra channels" && !keeps ? undefined : extra;
  return {
    info: { width, height, pixelFormat: formatOf(colors, keeps ? extra : []), metadata, pageCount, extraChannels },
    readRows: (into) => input.read(into.bytes),
    ...(!fault.includes("no nextPage") && { nextPage }),
    close() {
      closed = true;
    },
  };
}

async function openReader(fault, device, context) {
  const input = new ByteReader(device);
  let pageCount = (await input.takeView(START)).getUint16(3);
  let page = fault.startsWith("ignores page") ? 0 : context.page;
  if (page >= pageCount) {
    if (fault === "crashes past the end") throw new RangeError("No such page.");
    if (fault === "invents pages") pageCount = page + 1;
    page = 0;
  }
  await skipPages(input, page);
  return openPage(fault, input, context, page, fault === "counts one page" ? 1 : pageCount);
}

async function openWriter(fault, change, device, first) {
  const { pageCount = 1 } = first;
  await device.write(Uint8Array.of(65, 76, 66, pageCount >> 8, pageCount));
  let [full, extra] = [[], undefined];
  async function endPage() {
    for (const bytes of full.splice(0)) await device.write(bytes);
  }
  async function nextPage(header) {
    await endPage();
    const { width, height, pixelFormat } = fault === "needs pages alike" ? first : header;
    ({ extra } = pixelFormat.colorSpace);
    const colors = extra ? 3 : pixelFormat.channelList.length;
    const json = JSON.stringify({ width, height, colors, extra, metadata: change(header.metadata) }, toJson);
    const bytes = new TextEncoder().encode(json);
    await device.write(Uint8Array.of(bytes.length >> 8, bytes.length, ...bytes));
  }
  await nextPage(first);
  return {
    async writeRows({ bytes }) {
      if (!extra) return device.write(bytes);
      const isColor = (at) => at % (3 + extra.length) < 3;
      full.push(bytes.map((byte, at) => (fault === "blanks extra channels" && !isColor(at) ? 0 : byte)));
      await device.write(bytes.filter((_, at) => isColor(at)));
    },
    ...(fault !== "writes one page" && { nextPage }),
    finish: endPage,
  };
}

/** `change` alters the metadata as it is written. The rest of the options go to the Encoder. */
export function album(fault = "", { change = (metadata) => metadata, ...write } = {}) {
  return defineFormat({
    name: "album",
    extensions: ["album"],
    mimeType: "image/x-album",
    detect: (bytes) => hasBytes(bytes, "ALB"),
    read: { pixelFormats: [gray8, rgb8], open: (device, _, context) => openReader(fault, device, context) },
    write: {
      pixelFormats: [gray8, rgb8],
      match: (pixelFormat) => (pixelFormat.colorSpace.extra ? pixelFormat : undefined),
      metadata: ["color", "resolution", "nodata", "georeference", "xmp", "iptc", "text", "frame"],
      sequence: "pages",
      open: (device, header) => openWriter(fault, change, device, header),
      ...write,
    },
  });
}
