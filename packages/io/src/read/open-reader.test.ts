import { createImage, gray8 } from "@gil-ts/core";
import { expect, test } from "vitest";
import { trickle } from "../../../../test/devices.js";
import { rowsOf } from "../../../../test/pictures.js";
import { failsWith, toy, toyFile, toyFormat } from "../../test/toy.js";
import { openReader } from "../index.js";

const bytes = toyFile({ width: 2, height: 4 }, [1, 2, 3, 4, 5, 6, 7, 8]);

test.each([[[]], [["skipRows"]], [["readRegion"]], [["skipRows", "readRegion"]]])(
  "scanlines, skips and regions mix, on a Reader with %j",
  async (extras) => {
    const log = [];
    const reader = await openReader(bytes, toyFormat({ log, extras }));
    const seen = [];
    const pixel = createImage(gray8, 1, 1);
    for await (const row of reader.scanlines()) {
      seen.push(rowsOf(row)[0]);
      await reader.readRegion({ x: 1, y: 0 }, pixel);
      seen.push(pixel.at(0, 0).gray);
      await reader.skipRows(1);
    }
    await reader.close();
    expect(seen).toEqual([[1, 2], 2, [5, 6], 2]);
    expect(log.filter((entry) => entry === "close")).toHaveLength(log.filter((entry) => entry === "open").length);
    expect(log.includes("skip 1")).toBe(extras.includes("skipRows"));
  },
);

test("calls that overlap run in order", async () => {
  const reader = await openReader(bytes, toy);
  const views = [createImage(gray8, 2, 3), createImage(gray8, 2, 1)];
  await Promise.all(views.map((view) => reader.readRows(view)));
  expect(rowsOf(views[1])).toEqual([[7, 8]]);
});

test("a wrong call is refused and leaves the reader usable", async () => {
  const reader = await openReader(trickle(bytes), toy);
  const row = createImage(gray8, 2, 1);
  await reader.readRows(row);
  await failsWith(reader.readRows(createImage(gray8, 2, 4)), "INVALID_ARGUMENT", "4 rows on from row 1");
  await failsWith(reader.readRows(createImage(gray8, 3, 1)), "INVALID_ARGUMENT", "wide");
  await failsWith(reader.readRegion({ x: 0, y: 0 }, row), "INVALID_ARGUMENT", "cannot seek");
  await reader.readRows(row);
  expect(rowsOf(row)).toEqual([[3, 4]]);
  await reader.close();
  await failsWith(reader.readRows(row), "INVALID_ARGUMENT", "closed");
});

test("await using closes it", async () => {
  const log = [];
  {
    await using reader = await openReader(bytes, toyFormat({ log }));
    expect(reader.info).toMatchObject({ width: 2, height: 4, fileFormat: "toy", pageCount: 1 });
  }
  expect(log).toEqual(["open", "close"]);
});

test.each([[[]], [["readRegion"]]])(
  "a partial reader can go back above damage, on a Reader with %j",
  async (extras) => {
    await using reader = await openReader(bytes.subarray(0, -4), toyFormat({ extras }), { partial: true });
    const seen = [];
    for await (const row of reader.scanlines()) seen.push(...rowsOf(row).flat());
    const column = createImage(gray8, 1, 2);
    await reader.readRegion({ x: 1, y: 0 }, column);
    expect(seen).toEqual([1, 2, 3, 4, 0, 0, 0, 0]);
    expect(rowsOf(column)).toEqual([[2], [4]]);
  },
);

test("a read-only view is refused before its bytes are written", async () => {
  await using reader = await openReader(bytes, toy);
  const row = createImage(gray8, 2, 1);
  await failsWith(reader.readRows(row.readOnly()), "INVALID_ARGUMENT", "read-only");
  expect(rowsOf(row)).toEqual([[0, 0]]);
});
