// A file format for tests: a line of JSON, then the rows.
import { ByteReader, hasBytes } from "@gil-ts/codec";
import * as gil from "@gil-ts/core";
import { expect } from "vitest";

const { gray4, gray8, rgb8, rgba8, rgb16, option } = gil;

export function toyFile(header, rows = []) {
  const json = JSON.stringify({ pixelFormat: "gray8", ...header }).padEnd(500);
  return new Uint8Array(Buffer.concat([Buffer.from(`TOY${json}`), Uint8Array.from(rows)]));
}

/** `log` gets the name of each call. `extras` are the optional methods that the Reader has. */
export function toyFormat({ log = [], extras = [], name = "toy" } = {}) {
  const pixelFormats = [gray4, gray8, rgb8, rgba8, rgb16];
  return gil.defineFormat({
    name,
    extensions: [name],
    mimeType: `image/${name}`,
    detect: (bytes) => hasBytes(bytes, "TOY"),
    read: {
      pixelFormats,
      async open(device, _settings, context) {
        log.push("open");
        const input = new ByteReader(device);
        const header = JSON.parse(new TextDecoder().decode((await input.take(503)).subarray(3)));
        const pixelFormat = gil[header.pixelFormat];
        const rowBytes = gil.tightRowBytes(pixelFormat, header.width);
        if (header.warning) context.warn(header.warning);
        const palette = header.entries && { pixelFormat: rgb8, entries: header.entries };
        const optional = {
          async skipRows(count) {
            log.push(`skip ${count}`);
            await input.skip(count * rowBytes);
          },
          async readRegion({ x, y }, into) {
            log.push("region");
            const resume = input.position;
            for (let row = 0; row < into.height; row++) {
              await input.seek(503 + (y + row) * rowBytes + (x * pixelFormat.bitsPerPixel) / 8);
              await input.read(into.subband(row, 1).bytes);
            }
            await input.seek(resume);
          },
        };
        return {
          info: {
            ...header,
            pixelFormat,
            palette,
            details: { least: context.atLeast?.(header.metadata?.orientation) },
          },
          readRows: (into) => input.read(into.bytes),
          ...Object.fromEntries(extras.map((extra) => [extra, optional[extra]])),
          close: () => void log.push("close"),
        };
      },
    },
    write: {
      pixelFormats,
      metadata: ["density", "orientation"],
      settings: { level: option.integer({ summary: "", min: 0, max: 9, default: 3 }) },
      indexFormat: ({ palette }) => (palette.entries.length <= 4 ? gray8 : undefined),
      async open(device, { width, height, pixelFormat, metadata, palette }, { level }) {
        log.push(`level ${level}`);
        await device.write(
          toyFile({ width, height, pixelFormat: pixelFormat.name, metadata, entries: palette?.entries }),
        );
        return {
          writeRows: (rows) => device.write(rows.bytes),
          finish: async () => {},
          close: () => void log.push("close"),
        };
      },
    },
  });
}

export const toy = toyFormat();

export const failsWith = (promise, code, text = "") =>
  expect(promise).rejects.toMatchObject({ name: "GilError", code, message: expect.stringContaining(text) });
