import * as gil from "@gil-ts/core";
import { expect, test } from "vitest";
import { trickle } from "../../../../test/devices.js";
import { noise } from "../../../../test/pictures.js";
import { failsWith, toy, toyFormat } from "../../test/toy.js";
import {
  applyToRows,
  collectRows,
  cropRows,
  encodeView,
  mapRows,
  openReader,
  rowsOf,
  stitchTiles,
  tilesOf,
  writeRows,
} from "../index.js";

const image = noise(gil.rgb8, 700, 600);
const bytes = await encodeView(image, toy);

test.each([[[]], [["skipRows"]], [["readRegion"]]])(
  "crops and maps compose like views, on a Reader with %j",
  async (extras) => {
    await using reader = await openReader(bytes, toyFormat({ extras }));
    const wide = cropRows(reader, {
      x: extras[0] === "skipRows" ? 0 : 5,
      y: 270,
      width: extras[0] === "skipRows" ? 700 : 690,
      height: 300,
    });
    const mapped = await mapRows(wide, (rows) => rows.flippedLeftRight().colorConverted(gil.gray8));
    const result = await collectRows(cropRows(mapped, { x: 10, y: 7, width: 30, height: 280 }));
    const expected = image
      .subimage(extras[0] === "skipRows" ? 0 : 5, 270, wide.info.width, 300)
      .flippedLeftRight()
      .colorConverted(gil.gray8);
    expect(gil.equalPixels(result, expected.subimage(10, 7, 30, 280))).toBe(true);
  },
);

test("a palette survives a flip, and a conversion leaves it behind", async () => {
  const view = gil.indexedView(noise(gil.gray1, 9, 9), {
    pixelFormat: gil.rgb8,
    entries: [...noise(gil.rgb8, 2, 1).pixels()],
  });
  const flipped = await collectRows(await mapRows(rowsOf(view), (rows) => rows.flippedLeftRight()));
  expect([flipped.palette, gil.equalPixels(flipped, view.flippedLeftRight())]).toEqual([view.palette, true]);
  expect((await mapRows(rowsOf(view), (rows) => rows.colorConverted(gil.gray8))).info).toMatchObject({
    pixelFormat: gil.gray8,
    height: 9,
  });
});

test("a slow output holds the input back", async () => {
  const tall = await encodeView(gil.createImage(gil.gray8, 1000, 8000), toy);
  const source = trickle(tall, Infinity);
  let [read, written, lead] = [0, 0, 0];
  const reader = await openReader(
    {
      read: (into) =>
        source.read(into).then((count) => {
          read += count;
          return count;
        }),
    },
    toy,
  );
  const write = async ({ length }) => {
    await new Promise(setImmediate);
    lead = Math.max(lead, read - written);
    written += length;
  };
  await writeRows(new WritableStream({ write }), reader, toy);
  expect([written, lead < 2 ** 20]).toEqual([tall.length, true]);
});

test.each([64, 700, 1000, { width: 333, height: 7 }])("tiles of %j stitch back into the picture", async (size) => {
  const tiles = new Map();
  for await (const { view, x, y, column, row } of tilesOf(await openReader(bytes, toy), { size })) {
    expect(gil.equalPixels(view, image.subimage(x, y, view.width, view.height))).toBe(true);
    tiles.set(`${column},${row}`, gil.toImage(view));
  }
  expect(
    gil.equalPixels(
      await collectRows(stitchTiles(image, ({ column, row }) => tiles.get(`${column},${row}`), { size })),
      image,
    ),
  ).toBe(true);
});

test("what cannot stream, does not fit or has been used up is refused", async () => {
  await failsWith(
    applyToRows(rowsOf(image), gil.defineOperation({ name: "whole", summary: "", apply: (view) => view })),
    "UNSUPPORTED",
    "whole image",
  );
  await failsWith(
    mapRows(rowsOf(image), (rows) => rows.transposed()),
    "INVALID_ARGUMENT",
  );
  await failsWith(collectRows(rowsOf(image), { limits: { maxMemory: 1000 } }), "LIMIT");
  await failsWith(collectRows(stitchTiles(image, () => image, { size: 64 })), "INVALID_ARGUMENT", "row 0, column 0");
  expect(() => cropRows(rowsOf(image), { x: 1, y: 0, width: 700, height: 1 })).toThrow("not inside");
  expect(() => cropRows(rowsOf(image))).toThrow("A region must be");
  const reader = await openReader(bytes, toy);
  await collectRows(reader);
  await failsWith(collectRows(reader), "INVALID_ARGUMENT", "only once");
});
