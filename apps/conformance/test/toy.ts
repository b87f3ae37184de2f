// A file format that is "TOY", a byte that counts the colours, two 32-bit sides, and the rows. Each fault is optional.
import { ByteReader, corrupt, dataViewOf, hasBytes, readToEnd, truncated } from "@gil-ts/codec";
import { defineFormat, gray8, rgb8, rgba8 } from "@gil-ts/core";

const HEADER = 12;
let sharedRow = 0;

async function openReader(fault, device, context) {
  const careless = { read: (into) => device.read(into).catch(() => 0) };
  if (fault === "needs seeking") await device.seek(0);
  const file = await readToEnd(new ByteReader(fault === "ignores device errors" ? careless : device), context).catch(
    (error) => {
      throw fault === "hides the limit" ? corrupt("Bad file.") : error;
    },
  );
  if (file.length < HEADER && fault !== "trusts the header") throw truncated("The header is cut short.");
  const [width, height] = [4, 8].map((at) => dataViewOf(file).getUint32(at));
  const colors = file[3];
  const pixelFormat = { 1: gray8, 3: rgb8 }[colors];
  if (!pixelFormat) throw corrupt("Unknown colours.");
  const size = width * height * colors;
  const hoard = fault === "allocates unchecked" ? new Uint8Array(Math.min(size, 2 ** 29)) : undefined;
  if (file.length < HEADER + size && fault !== "ignores truncation") {
    if (fault === "waits for more") for (;;) await device.read(new Uint8Array(1));
    if (!hoard) throw truncated("The rows are cut short.");
  }

  function copy(x, y, into) {
    for (let line = 0; line < into.height; line++) {
      const start = HEADER + ((y + line) * width + x) * colors;
      const bytes = file.subarray(start, start + into.rowBytes);
      for (const [at, byte] of bytes.entries()) {
        if (byte !== 0 || fault !== "leaves black unset") into.bytes[line * into.rowBytes + at] = byte;
      }
    }
  }

  let row = 0;
  sharedRow = 0;
  return {
    info: { width, height, pixelFormat, hoard },
    async readRows(into) {
      copy(0, fault === "shares its position" ? sharedRow : row, into);
      if (fault === "swaps channels" && colors === 3)
        for (let at = 0; at < into.bytes.length; at += 3) into.bytes.subarray(at, at + 3).reverse();
      row += fault === "counts calls as rows" ? 1 : into.height;
      sharedRow += into.height;
    },
    async skipRows(count) {
      row += fault === "skips one too few" ? count - 1 : count;
    },
    async readRegion({ x, y }, into) {
      copy(fault === "has regions off by one" ? x + 1 : x, y, into);
      if (fault === "moves after a region") row = y;
    },
    close() {
      if (fault === "leaks the input") setTimeout(() => device.read(new Uint8Array(1)));
    },
  };
}

async function openWriter(fault, device, { width, height, pixelFormat }) {
  const header = Uint8Array.of(84, 79, 89, pixelFormat.channelList.length, ...new Uint8Array(8));
  dataViewOf(header).setUint32(4, width);
  dataViewOf(header).setUint32(8, height);
  await device.write(header);
  const kept = [];
  return {
    async writeRows({ bytes }) {
      if (fault === "keeps the rows") kept.push(bytes);
      else if (fault === "ignores write errors") await device.write(bytes).catch(() => {});
      else await device.write(fault === "loses bits" ? bytes.map((byte) => byte & 0xf0) : bytes);
      if (fault === "changes the rows") bytes.fill(0);
    },
    async finish() {
      for (const bytes of kept) await device.write(bytes);
    },
    close() {
      if (fault === "leaks the output") setTimeout(() => device.flush());
    },
  };
}

export function toy(fault = "", write = {}) {
  return defineFormat({
    name: "toy",
    extensions: ["toy"],
    mimeType: "image/x-toy",
    detect: (bytes) => fault === "claims everything" || hasBytes(bytes, "TOY"),
    read: {
      pixelFormats: fault === "reads what it does not list" ? [rgba8] : [gray8, rgb8],
      open: (device, _, context) => openReader(fault, device, context),
    },
    write: { pixelFormats: [gray8, rgb8], open: (device, header) => openWriter(fault, device, header), ...write },
  });
}
