// The checks that a plan needs no more of its input at once than it says.
import {
  createBand,
  equalColors,
  type Header,
  imageBytes,
  type MutableView,
  type RowPlan,
  type StagePlan,
  type View,
  type ViewPlan,
} from "@gil-ts/core";
import { describe, during, ensure } from "../case.js";
import { ensureSamePixels } from "../compare.js";
import { toBand } from "../pictures.js";
import { transformed } from "./matrix.js";
import { streamed } from "./streamed.js";
import { type Check, planCheck, type Subject } from "./subject.js";

async function checkView({ metadata }: Subject, picture: View, { matrix, transform }: ViewPlan): Promise<void> {
  const result = transform(picture.withMetadata(metadata));
  let reached = 0;
  for (let y = 0; y < picture.height; y++) {
    for (let x = 0; x < picture.width; x++) {
      const centre = transformed(matrix, { x: x + 0.5, y: y + 0.5 });
      const [column, row] = [centre.x - 0.5, centre.y - 0.5];
      ensure(Number.isInteger(column) && Number.isInteger(row), "a matrix that takes pixels to pixels", matrix);
      if (column < 0 || row < 0 || column >= result.width || row >= result.height) continue;
      const [got, wanted] = [result.at(column, row), picture.at(x, y)];
      ensure(equalColors(got, wanted), `${describe(wanted)} from (${x}, ${y}) at (${column}, ${row})`, got);
      reached++;
    }
  }
  const pixels = result.width * result.height;
  ensure(reached === pixels, `the matrix to reach all ${pixels} pixels of the result`, reached);
}

/** Fills a result that holds other bytes, `step` rows at a time. It goes upwards, since no row may depend on another. */
async function filled({ header, fill }: RowPlan, source: View, step: number, target?: MutableView): Promise<View> {
  const blank = createBand(header.pixelFormat, header.width, header.height);
  blank.bytes.fill(0x5a);
  const result = target ?? blank;
  for (let bottom = source.height; bottom > 0; bottom -= step) {
    const top = Math.max(0, bottom - step);
    const rows = result.subimage(0, top, result.width, bottom - top);
    await fill(target ? rows : source.subimage(0, top, source.width, bottom - top), rows, top);
  }
  return result;
}

async function checkRow({ apply }: Subject, picture: View, plan: RowPlan): Promise<void> {
  const expected = await apply(picture);
  const fitsInPlace = plan.header.pixelFormat.id === picture.pixelFormat.id && plan.header.width === picture.width;
  for (const step of [1, 5, picture.height]) {
    await during(`${step} rows at a time`, async () => ensureSamePixels(await filled(plan, picture, step), expected));
    if (!fitsInPlace) continue;
    const copy = toBand(picture);
    await during(`in place, ${step} rows at a time`, async () =>
      ensureSamePixels(await filled(plan, copy, step, copy), expected),
    );
  }
}

async function checkWindow({ apply }: Subject, picture: View, plan: StagePlan): Promise<string | undefined> {
  const { header } = plan;
  ensure(header, "a header, since only the whole image could leave it open", "none");
  if (header.width * header.height === 0) return "Its result has no pixels.";
  const expected = await apply(picture);
  for (const step of [1, 2, 5, picture.height]) {
    await during(`${step} rows at a time`, () =>
      ensureSamePixels(streamed(plan.stage(), header, picture, step), expected),
    );
  }
  return undefined;
}

/** The side of a picture that is too large for its result to be one band. */
const LARGE_SIDE = 1024;
/** Twice the megabyte that a plan may take for bands without declaring it. */
const MAX_BAND_BYTES = 2 ** 21;

/** The heights of the first views that a stage yields for a whole picture, at most `count` of them. */
function yieldedHeights(plan: StagePlan, picture: View, count = Infinity): number[] {
  const stage = plan.stage();
  const { skip = 0 } = stage;
  const heights: number[] = [];
  try {
    for (const { height } of stage.push(picture.subimage(0, skip, picture.width, picture.height - skip)))
      if (heights.push(height) === count) break;
  } finally {
    stage.close?.();
  }
  return heights;
}

function ensureYieldsEarly({ plan: planFor }: Subject, { pixelFormat }: Header): void {
  const plan = planFor({ pixelFormat, width: LARGE_SIDE, height: LARGE_SIDE });
  if (plan?.needs !== "image" || !plan.header) return;
  const { header } = plan;
  if (imageBytes(header.pixelFormat, header.width, header.height) <= MAX_BAND_BYTES) return;
  const [first] = yieldedHeights(plan, createBand(pixelFormat, LARGE_SIDE, LARGE_SIDE), 1);
  ensure(first < header.height, "a large result a band at a time, so that an abort can be heard", "one view");
}

async function checkImage(subject: Subject, picture: View, plan: StagePlan): Promise<string | undefined> {
  const { header } = plan;
  if (!header) {
    const views = yieldedHeights(plan, picture).filter((height) => height > 0).length;
    ensure(views === 1, "the result as one view, since the plan has no header", `${views} views`);
    return undefined;
  }
  if (header.width * header.height === 0) return "Its result has no pixels.";
  ensureSamePixels(streamed(plan.stage(), header, picture, picture.height), await subject.apply(picture));
  ensureYieldsEarly(subject, picture);
  return undefined;
}

export const needsChecks: Record<string, Check> = {
  "needs view": planCheck((plan) => plan.needs === "view" && plan, checkView),
  "needs row": planCheck((plan) => plan.needs === "row" && plan, checkRow),
  "needs window": planCheck((plan) => plan.needs === "window" && plan, checkWindow),
  "needs image": planCheck((plan) => plan.needs === "image" && plan, checkImage),
};
