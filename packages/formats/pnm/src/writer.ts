import { ByteWriter, swapBytes } from "@gil-ts/codec";
import {
  type Band,
  type Context,
  createBand,
  GilError,
  gray1,
  gray8,
  type OutputDevice,
  type TextEntry,
  transformChannels,
  type Writer,
  type WriterHeader,
} from "@gil-ts/core";
import { asciiRows } from "./ascii.js";
import { TUPLE_TYPES } from "./format.js";

interface PnmSettings {
  readonly pam: boolean;
  readonly ascii: boolean;
}

/** A byte for each bit. */
function spread(rows: Band, invert: boolean): Band {
  const wide = createBand(gray8, rows.width, rows.height);
  transformChannels(rows, wide, (bit) => bit ^ Number(invert));
  return wide;
}

function bitmapBytes({ bytes, width, rowBytes }: Band): Uint8Array {
  const inverted = bytes.map((byte) => ~byte);
  const usedOfLastByte = 0xff << (8 * rowBytes - width);
  for (let last = rowBytes - 1; last < inverted.length; last += rowBytes) inverted[last] &= usedOfLastByte;
  return inverted;
}

function commentLines(entries: readonly TextEntry[], context: Context): string[] {
  const isComment = ({ keyword }: TextEntry) => keyword.toLowerCase() === "comment";
  const others = new Set(entries.filter((entry) => !isComment(entry)).map(({ keyword }) => JSON.stringify(keyword)));
  if (others.size > 0)
    context.warn(`PNM holds no text but comments, so ${[...others].join(", ")} is left out. Write PNG to keep it.`);
  return entries.filter(isComment).flatMap(({ text }) => text.split(/\r\n|[\r\n]/).map((line) => `# ${line}`));
}

export async function openPnmWriter(
  device: OutputDevice,
  header: WriterHeader,
  settings: PnmSettings,
  context: Context,
): Promise<Writer> {
  const { width, height, pixelFormat } = header;
  const { ascii } = settings;
  const depth = pixelFormat.channelList.length;
  const { max } = pixelFormat.channelList[0];
  const bits = pixelFormat === gray1;
  const pam = settings.pam || (depth !== 1 && depth !== 3);
  if (pam && ascii) {
    throw new GilError(
      "INVALID_ARGUMENT",
      "PAM has no ASCII form. Leave out ascii, or write gray or RGB without alpha as PNM.",
    );
  }

  const [tupleType = "BLACKANDWHITE"] =
    Object.entries(TUPLE_TYPES).find(([, formats]) => formats.some((each) => each === pixelFormat)) ?? [];
  const kind = (bits ? 1 : depth === 1 ? 2 : 3) + (ascii ? 0 : 3);
  const [magic, ...fields] = pam
    ? ["P7", `WIDTH ${width}`, `HEIGHT ${height}`, `DEPTH ${depth}`, `MAXVAL ${max}`, `TUPLTYPE ${tupleType}`, "ENDHDR"]
    : [`P${kind}`, `${width} ${height}`, ...(bits ? [] : [max])];
  const output = new ByteWriter(device);
  const lines = [magic, ...commentLines(header.metadata.text ?? [], context), ...fields];
  await output.write(new TextEncoder().encode(`${lines.join("\n")}\n`));

  function encode(rows: Band): Uint8Array {
    if (ascii) return asciiRows((bits ? spread(rows, true) : rows).samples, width * depth, max);
    if (bits) return pam ? spread(rows, false).bytes : bitmapBytes(rows);
    if (max === 255) return rows.bytes;
    const swapped = rows.bytes.slice();
    swapBytes(swapped, 2);
    return swapped;
  }

  return { writeRows: (rows) => output.write(encode(rows)), finish: () => output.flush() };
}
