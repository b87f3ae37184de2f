import { gray8 } from "@gil-ts/core";
import { openReader, openWriter, readAndConvertImage, readImage } from "@gil-ts/io";
import { png } from "@gil-ts/png";

export default {
  "reads a Blob": async ({ load }) => readImage(new Blob([await load("in.png")]), png),
  "reads a stream": async ({ load }) => readImage(new Blob([await load("in.png")]).stream(), png),
  "converts a region": async ({ load }) =>
    readAndConvertImage(await load("in.png"), gray8, png, { region: { x: 5, y: 7, width: 20, height: 10 } }),
  async "writes scanlines to a stream"({ load }) {
    const { readable, writable } = new TransformStream();
    const written = readable.getReader();
    const parts = [];
    const draining = (async () => {
      for (let next = await written.read(); !next.done; next = await written.read()) parts.push(next.value);
    })();
    const reader = await openReader(await load("in.png"), png);
    const writer = await openWriter(writable, reader.info, png);
    for await (const row of reader.scanlines()) await writer.writeRows(row);
    await Promise.all([writer.finish(), reader.close(), draining]);
    return new Uint8Array(await new Blob(parts).arrayBuffer());
  },
};
