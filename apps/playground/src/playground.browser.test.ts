import { execFileSync } from "node:child_process";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { bmp } from "@gil-ts/bmp";
import { rgb8 } from "@gil-ts/core";
import { encodeView, openWriter, readImage } from "@gil-ts/io";
import { png } from "@gil-ts/png";
import { pnm } from "@gil-ts/pnm";
import { tga } from "@gil-ts/tga";
import { tiff } from "@gil-ts/tiff";
import sharp from "sharp";
import { afterAll, beforeAll, expect, test } from "vitest";
import { dng } from "../../../packages/formats/raw/test/dng.js";
import { launchChromium, serveFolder } from "../../../test/chromium.js";
import { picture } from "../../../test/pictures.js";
import { decoded, fileOf, waves } from "../test/files.js";
import { runPrograms } from "../test/programs.js";
import { visit } from "../test/visitor.js";

const site = mkdtempSync(join(tmpdir(), "gil-playground-"));
let server: Awaited<ReturnType<typeof serveFolder>>;
let browser: Awaited<ReturnType<typeof launchChromium>>;

beforeAll(async () => {
  execFileSync(process.execPath, ["node_modules/vite/bin/vite.js", "build", "--outDir", site, "--emptyOutDir"], {
    cwd: fileURLToPath(new URL("..", import.meta.url)),
    env: { ...process.env, NODE_ENV: "production" },
  });
  [server, browser] = await Promise.all([serveFolder(site), launchChromium()]);
});
afterAll(async () => {
  await browser?.close();
  server?.close();
  rmSync(site, { recursive: true });
});

const start = (options = {}) => visit(browser, server.url, options);
const photo = await fileOf("photo.png", waves().png().toBuffer());

test("it opens with a picture, whose code writes what the canvas and the download show", async () => {
  const { page, text, shown, download, button } = await start({ permissions: ["clipboard-read", "clipboard-write"] });
  await button("Copy").click();
  await button("Copied").waitFor();
  const code = await page.evaluate(() => navigator.clipboard.readText());
  expect(code).toBe(await text("#code"));
  const { name, bytes } = await download();
  const [written] = await runPrograms([{ code, output: name }]);
  expect((await sharp(bytes).stats()).entropy).toBeGreaterThan(5);
  expect(await decoded(written)).toEqual(await decoded(bytes));
  expect(await decoded(await shown())).toEqual(await decoded(bytes));
});

test("it reads every format, and the code that it shows does too", async () => {
  const { open, text, shown, download } = await start();
  const exact = {
    png: waves().png().toBuffer(),
    tiff: waves().tiff({ compression: "lzw" }).toBuffer(),
    webp: waves().webp({ lossless: true }).toBuffer(),
    ...Object.fromEntries([bmp, pnm, tga].map((tag) => [tag.name, encodeView(picture(rgb8, 60, 40), tag)])),
  };
  const programs = [];
  const expected = [];
  for (const [fileFormat, bytes] of Object.entries({ ...exact, jpeg: waves().jpeg().toBuffer(), raw: dng({}) })) {
    const input = await fileOf(`a-${fileFormat}.dat`, bytes);
    await open(input);
    expect([await text("#notices"), await text("#facts dd >> nth=0")]).toEqual(["", fileFormat]);
    expected.push(await decoded(await shown()));
    if (fileFormat in exact) expect(expected.at(-1)).toEqual(await decoded(waves()));
    programs.push({ inputs: [input], code: await text("#code"), output: (await download()).name });
  }
  expect(await Promise.all((await runPrograms(programs)).map(decoded))).toEqual(expected);
});

test("it writes every format, with its settings", async () => {
  const { page, after, open, download } = await start();
  await open(photo);
  const original = await decoded(waves());
  for (const name of ["png", "tiff"]) expect(await decoded((await download(name)).bytes)).toEqual(original);
  // sharp reads none of these three.
  for (const tag of [bmp, tga, pnm]) {
    const image = await readImage((await download(tag.name)).bytes, tag);
    expect(await decoded(await encodeView(image, png))).toEqual(original);
  }
  await page.getByText("Settings for writing").click();
  await after(page.getByLabel("File format").selectOption("webp"));
  await after(page.getByLabel("lossless").check());
  expect(await decoded((await download("webp")).bytes)).toEqual(original);
  await after(page.getByLabel("File format").selectOption("jpeg"));
  await after(page.getByLabel("progressive").check());
  const { name, bytes } = await download("jpeg");
  expect(name).toBe("photo-edited.jpg");
  expect(await sharp(bytes).metadata()).toMatchObject({ format: "jpeg", width: 60, height: 40, isProgressive: true });
});

test("files can be dropped and pasted", async () => {
  const { page, after, text } = await start();
  const transferOf = async (name) =>
    page.evaluateHandle(
      ([name, bytes]) => {
        const transfer = new DataTransfer();
        transfer.items.add(new File([Uint8Array.from(bytes)], name));
        return transfer;
      },
      [name, [...new Uint8Array(await photo.arrayBuffer())]],
    );
  const dataTransfer = await transferOf("dropped.png");
  await page.dispatchEvent("canvas", "dragover", { dataTransfer });
  expect(await page.getByText("Drop to open").isVisible()).toBe(true);
  await after(page.dispatchEvent("canvas", "drop", { dataTransfer }));
  expect([await text("#source-name"), await page.getByText("Drop to open").isVisible()]).toEqual([
    "dropped.png",
    false,
  ]);
  const paste = (clipboardData) => dispatchEvent(new ClipboardEvent("paste", { clipboardData }));
  await after(page.evaluate(paste, await transferOf("pasted.png")));
  expect(await text("#source-name")).toBe("pasted.png");
});

test("steps are added, edited, moved, switched off and removed", async () => {
  const { after, open, add, step, button, shown, download } = await start();
  const expectResult = async (expected) => {
    expect(await decoded(await shown())).toEqual(await decoded(expected));
    expect(await decoded((await download()).bytes)).toEqual(await decoded(expected));
  };
  const part = { left: 3, top: 10, width: 30, height: 20 };
  await open(photo);
  await add("crop");
  await after(step("crop").getByLabel("x", { exact: true }).fill("3"));
  await add("flop");
  await add("invert");
  await expectResult(
    sharp(await waves().extract(part).png().toBuffer())
      .flop()
      .negate(),
  );
  await after(button("Move flop up").click());
  await expectResult(
    sharp(await waves().flop().png().toBuffer())
      .extract(part)
      .negate(),
  );
  await after(step("invert").getByRole("checkbox").uncheck());
  await after(button("Remove flop").click());
  await expectResult(waves().extract(part));
  await after(button("Original").click());
  expect(await decoded(await shown())).toEqual(await decoded(waves()));
  await after(button("Original").click());
  await after(button("Remove all").click());
  await expectResult(waves());
});

test("composite lays a picked file over the picture, and so does its code", async () => {
  const { after, open, add, pick, step, text, shown, download } = await start();
  const patch = (background) => sharp({ create: { width: 8, height: 6, channels: 3, background } }).png();
  await open(photo);
  await add("composite");
  expect(await step("composite").getByRole("alert").textContent()).toContain("Choose a file");
  await after(step("composite").getByLabel("position").selectOption("bottom-right"));
  // The second file has the name of the first, and must still replace it.
  for (const color of ["red", "blue"]) {
    const input = await patch(color).toBuffer();
    const logo = await fileOf("logo.png", input);
    await pick(step("composite").getByLabel("overlay"), logo);
    const expected = await decoded(
      waves()
        .composite([{ input, gravity: "southeast" }])
        .removeAlpha(),
    );
    const { name, bytes } = await download();
    const [written] = await runPrograms([{ code: await text("#code"), inputs: [photo, logo], output: name }]);
    for (const result of [await shown(), bytes, written]) expect(await decoded(result)).toEqual(expected);
  }
});

test("resize pads or refuses to enlarge, trim cuts the padding off, and the plan follows", async () => {
  const { after, open, add, step, button, text, shown } = await start();
  const resize = (label) => step("resize").getByLabel(label, { exact: true });
  await open(photo);
  await add("resize");
  await after(resize("width").fill("120"));
  expect(await text("#shape")).toBe("120 × 80 rgb8");
  await after(resize("enlarge").uncheck());
  expect(await text("#shape")).toBe("60 × 40 rgb8");
  await after(resize("width").fill("60"));
  await after(resize("height").fill("50"));
  await after(resize("fit").selectOption("contain"));
  await after(resize("position").selectOption("bottom"));
  await after(resize("background").fill("#ff00ff"));
  expect(await decoded(await shown())).toEqual(await decoded(waves().extend({ top: 10, background: "#ff00ff" })));
  await after(button("Plan").click());
  expect(await text("#plan")).toMatch(/^read png +60×40 rgb8\nresize +60×50 rgb8/);
  await add("trim");
  expect(await decoded(await shown())).toEqual(await decoded(waves()));
  expect(await text("#plan")).toContain("trim");
  await after(button("Plan").click());
  expect(await text("#plan")).toBe("");
});

test("hue, saturation and grayscale change the colours as CSS does", async () => {
  const { page, after, open, add, step, button } = await start();
  const flat = sharp({ create: { width: 4, height: 4, channels: 3, background: { r: 200, g: 100, b: 50 } } });
  const peaks = async () =>
    (await page.getByRole("img", { name: "Histogram" }).getAttribute("aria-label")).match(/\d+/g).map(Number);
  await open(await fileOf("flat.png", flat.png().toBuffer()));
  // The luminance in Filter Effects is 0.213 R + 0.715 G + 0.072 B, or 117.7, and a half turn mirrors each colour in it.
  await add("hue");
  await after(step("hue").getByLabel("degrees slider").fill("180"));
  expect(await peaks()).toEqual([35, 135, 185]);
  await after(button("Remove hue").click());
  await add("saturation");
  await after(step("saturation").getByLabel("factor slider").fill("0"));
  expect(await peaks()).toEqual([118, 118, 118]);
  await add("grayscale");
  expect(await peaks()).toEqual([118]);
});

test("a download shows the warnings of its run", async () => {
  const { open, text, download } = await start();
  await open(await fileOf("clear.png", waves(60, 40, 4).png().toBuffer()));
  await download("jpeg");
  expect(await text("#output-notices")).toMatch(/^Warning: .*loses transparency/);
});

test("the histogram and the choice of channels follow the pixels", async () => {
  const { page, after, open, add, step } = await start();
  const flat = sharp({ create: { width: 4, height: 4, channels: 3, background: { r: 200, g: 100, b: 7 } } });
  const histogram = () => page.getByRole("img", { name: "Histogram" }).getAttribute("aria-label");
  await open(await fileOf("flat.png", flat.png().toBuffer()));
  expect(await histogram()).toBe("Histogram: red peaks at 200, green peaks at 100, blue peaks at 7");
  await add("channel");
  await after(step("channel").getByLabel("color").selectOption("green"));
  expect(await histogram()).toBe("Histogram: gray peaks at 100");
});

test("the keyboard alone adds, edits, moves and removes a step", async () => {
  const { page, after, text } = await start();
  const focused = () => page.evaluate(() => document.activeElement.ariaLabel ?? document.activeElement.textContent);
  async function reach(name, key) {
    for (let left = 40; left > 0 && (await focused()) !== name; left--) await page.keyboard.press(key);
    expect(await focused()).toBe(name);
  }
  await reach("Add a step", "Tab");
  await page.keyboard.press("Enter");
  await page.keyboard.type("thumb");
  await after(page.keyboard.press("Enter"));
  await after(page.keyboard.press("ArrowRight"));
  expect(await text("#code")).toContain(".thumbnail({ reduction: 5 })\n  .write(");
  await reach("Move thumbnail up", "Shift+Tab");
  await after(page.keyboard.press("Enter"));
  expect(await focused()).toBe("Move thumbnail up");
  expect(await text("#code")).toContain(".thumbnail({ reduction: 5 })\n  .sharpen(");
  await reach("Remove thumbnail", "Tab");
  await after(page.keyboard.press("Enter"));
  expect([await focused(), (await text("#code")).includes("thumbnail")]).toEqual(["sigma slider", false]);
});

test("errors and warnings show as text, and the page goes on", async () => {
  const { after, open, add, step, text } = await start();
  const whole = await waves(200, 200).jpeg().toBuffer();
  await open(await fileOf("cut.jpg", whole.subarray(0, whole.length / 2)));
  expect(await text("#notices")).toMatch(/^Warning: cut\.jpg/);
  expect(await text("#code")).toContain("{ partial: true }");
  await open(photo);
  await open(await fileOf("page.jpg", Buffer.from("<!doctype html><html></html>")));
  expect(await text("#notices")).toMatch(/^Error: page\.jpg.*HTML/);
  expect(await text("#source-name")).toBe("photo.png");
  await add("resize");
  await after(step("resize").getByLabel("width").fill("0"));
  expect(await step("resize").getByRole("alert").textContent()).toContain("must be an integer of at least 1");
  await after(step("resize").getByLabel("width").fill("6"));
  expect([await text("#shape"), await text("#notices"), await step("resize").getByRole("alert").count()]).toEqual([
    "6 × 4 rgb8",
    "",
    0,
  ]);
});

test("markup in a file's name and metadata stays text", async () => {
  const { page, open, add, pick, step, text, download } = await start();
  const markup = '<img src=x class="made">';
  const bytes = await encodeView(picture(rgb8, 6, 4), png, { text: [{ keyword: "Title", text: markup }] });
  await open(await fileOf(`${markup}.png`, Buffer.concat([bytes, Buffer.from("surplus")])));
  await download();
  for (const place of ["#source-name", "#details", "#notices", "#output-notices"]) {
    expect(await text(place)).toContain(markup);
  }
  expect(await text("#code")).toContain(JSON.stringify(`${markup}.png`));
  await add("composite");
  await pick(step("composite").getByLabel("overlay"), await fileOf(`${markup}.txt`, Buffer.from("Not an image.")));
  expect(await step("composite").getByRole("alert").textContent()).toContain(markup);
  expect(await page.locator("main img").count()).toBe(0);
});

test("any page of a file can be read", async () => {
  const { page, after, open, text } = await start();
  const chunks = [];
  const [first, second] = [picture(rgb8, 6, 4), picture(rgb8, 3, 5)];
  const writer = await openWriter(new WritableStream({ write: (chunk) => chunks.push(chunk.slice()) }), first, tiff);
  await writer.writeRows(first);
  await writer.nextPage(second);
  await writer.writeRows(second);
  await writer.finish();
  await open(new File(chunks, "pages.tif"));
  await after(page.getByLabel("page", { exact: true }).fill("1"));
  expect([await text("#shape"), await text("#code")]).toEqual(["3 × 5 rgb8", expect.stringContaining("{ page: 1 }")]);
});

test("on a large photograph, a very slow step holds up neither the page nor the next edit", async () => {
  const { page, after, open, add, step, text, button, download } = await start();
  await open(await fileOf("large.jpg", waves().resize(4000, 3000).jpeg().toBuffer()));
  expect(await page.locator("canvas").getAttribute("width")).toBe("2048");
  await add("convolve");
  const [worker] = page.workers();
  // 65,536 weights for each of 36 million samples.
  const weights = Array.from({ length: 256 }, (_, y) => Array.from({ length: 256 }, (_, x) => (x * y) % 7));
  await step("convolve").getByLabel("kernel").fill(weights.join("/"));
  await page.getByText("Working…").waitFor();
  await Promise.all([worker.waitForEvent("close"), after(button("Remove convolve").click())]);
  expect(await text("#code")).not.toContain("convolve");
  expect(await sharp((await download("jpeg")).bytes).metadata()).toMatchObject({ width: 4000, height: 3000 });
});

test.each([
  [320, "light"],
  [800, "dark"],
  [1280, "dark"],
])("%i pixels wide and %s, nothing spills over and every control has a name", async (width, colorScheme) => {
  const { page, after, open, add, button } = await start({ viewport: { width, height: 700 }, colorScheme });
  await open(await fileOf(`${"long".repeat(40)}.png`, waves().png().toBuffer()));
  for (const name of ["rotate", "adaptive-threshold", "composite"]) await add(name);
  await after(button("Plan").click());
  await page.getByText("Settings for writing").click();
  const spilling = await page.evaluate(() =>
    [...document.querySelectorAll("html, .steps, .inspector, .stage, .card")]
      .filter(({ scrollWidth, clientWidth }) => scrollWidth > clientWidth)
      .map(({ className, tagName }) => className || tagName),
  );
  expect(spilling).toEqual([]);
  const controls = (await page.locator("body").ariaSnapshot()).match(
    /- (button|checkbox|combobox|slider|spinbutton|textbox)\b.*/g,
  );
  expect([controls.length > 20, controls.filter((line) => !/^- \w+ "/.test(line))]).toEqual([true, []]);
  const corner = await page.screenshot({ clip: { x: 0, y: 0, width: 2, height: 2 }, fullPage: true });
  expect((await sharp(corner).stats()).channels[0].mean > 128 ? "light" : "dark").toBe(colorScheme);
});
