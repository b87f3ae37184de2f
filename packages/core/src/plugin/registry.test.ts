import { expect, test } from "vitest";
import { expectInvalid } from "../../test/helpers.js";
import {
  bgr8,
  createRegistry,
  defineFormat,
  defineOperation,
  gray8,
  gray16,
  matchPixelFormat,
  rgb8,
} from "../index.js";

const direction = { pixelFormats: [rgb8], open() {} };
const tag = (name, more) =>
  defineFormat({ name, extensions: [name], mimeType: `image/${name}`, detect: () => false, read: direction, ...more });

const png = tag("png");
const other = tag("png", { backend: "other", write: direction });
const same = defineOperation({ name: "same", summary: "", apply: (view) => view });
const registry = createRegistry([png, createRegistry([other, same])]);

test("a Registry takes in others, and the first tag that fits wins", () => {
  expect([registry.tags, registry.operations]).toEqual([[png, other], [same]]);
  expect(registry.byName("PNG")).toBe(png);
  expect(registry.byName("png", { backend: "default" })).toBe(png);
  expect(registry.byName("png", { backend: "other" })).toBe(other);
  expect(registry.byName("png", { can: "write" })).toBe(other);
  expect(registry.operation("same")).toBe(same);
  expect([registry.byName("gif"), registry.operation("png")]).toEqual([undefined, undefined]);
});

test("extensions and MIME types are found however they are written", () => {
  for (const path of ["png", ".png", "dir.d/photo.old.PNG"]) expect(registry.byExtension(path)).toBe(png);
  expect(registry.byExtension("dir.png/photo")).toBeUndefined();
  expect(registry.byMimeType("Image/PNG ; charset=binary")).toBe(png);
});

test("a tag is found however its author wrote it", () => {
  const qoi = tag("QOI", { extensions: [".QOI"] });
  const found = createRegistry([qoi]);
  expect([found.byName("QOI"), found.byExtension("a.qoi"), found.byMimeType("image/QOI")]).toEqual([qoi, qoi, qoi]);
});

test("content is tried in the tags' order of detection", () => {
  const tags = createRegistry([
    tag("tga", { detectOrder: "last", detect: () => true }),
    tag("tiff", { detect: ([first]) => first >= 1 }),
    tag("raw", { detectOrder: "first", detect: ([first]) => first === 2 }),
  ]);
  expect([0, 1, 2].map((first) => tags.byContent(Uint8Array.of(first)).name)).toEqual(["tga", "tiff", "raw"]);
  expect(registry.byContent(new Uint8Array())).toBeUndefined();
});

test("matchPixelFormat prefers the same format, then a compatible one, then asks", () => {
  expect(matchPixelFormat({ pixelFormats: [rgb8, bgr8] }, bgr8)).toBe(bgr8);
  expect(matchPixelFormat({ pixelFormats: [gray8, rgb8] }, bgr8)).toBe(rgb8);
  expect(matchPixelFormat({ pixelFormats: [gray8], match: (given) => given }, gray16)).toBe(gray16);
  expect([matchPixelFormat(direction, gray8), matchPixelFormat(undefined, gray8)]).toEqual([undefined, undefined]);
});

test("incomplete plugins are refused", () => {
  expectInvalid(() => createRegistry(png), /list/);
  for (const bad of [undefined, "png", {}, () => {}]) expectInvalid(() => createRegistry([bad]), /format tag/);
  expectInvalid(() => tag(""), /needs a name/);
  expectInvalid(() => tag("x", { extensions: "x" }), /list of extensions/);
  expectInvalid(() => tag("x", { detect: undefined }), /detect of x/);
  expectInvalid(() => tag("x", { read: undefined }), /read, write or both/);
  expectInvalid(() => tag("x", { write: { pixelFormats: [] } }), /open of x/);
  expectInvalid(() => tag("x", { write: { open() {} } }), /pixelFormats/);
});
