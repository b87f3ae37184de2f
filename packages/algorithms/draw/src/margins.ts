import {
  applyStage,
  backgroundOption,
  checkSides,
  checkView,
  colorIn,
  type Into,
  type Paint,
  type Result,
} from "@gil-ts/codec/algorithm";
import {
  copyPixels,
  createImage,
  defineOperation,
  type Header,
  type MutableView,
  option,
  type RowStage,
  resolveOptions,
  tightRowBytes,
  type View,
} from "@gil-ts/core";

export interface MarginOptions {
  /** In pixels, for each side that has no width of its own. Default 0. */
  readonly all?: number;
  readonly top?: number;
  readonly right?: number;
  readonly bottom?: number;
  readonly left?: number;
  /** Default "white". */
  readonly background?: Paint;
}

function schema() {
  const side = (summary: string) => option.integer({ summary, min: 0 });
  return {
    all: side("the margin of each side that has none of its own"),
    top: side("the top margin"),
    right: side("the right margin"),
    bottom: side("the bottom margin"),
    left: side("the left margin"),
    background: backgroundOption(),
  };
}

/** Small enough to stay in the processor's cache. */
const BAND_BYTES = 256 * 1024;

function plan({ pixelFormat, width, height, metadata }: Header, options: MarginOptions) {
  const { all = 0, top = all, right = all, bottom = all, left = all, background = "white" } = options;
  const header = { pixelFormat, metadata, width: left + width + right, height: top + height + bottom };
  checkSides(header);
  const fill = colorIn(pixelFormat, background);

  function stage(): RowStage {
    const bandRows = Math.min(header.height, Math.ceil(BAND_BYTES / tightRowBytes(pixelFormat, header.width)));
    const blank = createImage(pixelFormat, header.width, bandRows, { fill });
    // Only its middle is written again, so its sides stay blank.
    const framed = blank.clone();
    let taken = 0;
    function* blankRows(count: number): Generator<View> {
      for (let y = 0; y < count; y += bandRows) yield blank.subimage(0, 0, header.width, Math.min(bandRows, count - y));
    }
    function* push(rows: View): Generator<View> {
      if (rows.height === 0 && height > 0) return;
      if (taken === 0) yield* blankRows(top);
      for (let y = 0; y < rows.height; y += bandRows) {
        const count = Math.min(bandRows, rows.height - y);
        copyPixels(rows.subimage(0, y, width, count), framed.subimage(left, 0, width, count));
        yield framed.subimage(0, 0, header.width, count);
      }
      taken += rows.height;
      if (taken === height) yield* blankRows(bottom);
    }
    return { header, push };
  }
  return { header, stage };
}

/** A larger image, with the picture unchanged inside margins of one colour. */
export function addMargins<V extends View, W extends MutableView | undefined = undefined>(
  view: V,
  options: MarginOptions & Into<W>,
): Result<V, W>;
export function addMargins(view: View, { into, ...options }: MarginOptions & Into<MutableView> = {}): View {
  checkView(view);
  const { header, stage } = plan(view, resolveOptions("addMargins", schema(), options));
  return applyStage(view, header, into, stage);
}

export const marginOperation = /* @__PURE__ */ defineOperation({
  name: "margin",
  summary: "add margins in the background colour; one or two numbers serve as in CSS",
  options: /* @__PURE__ */ schema(),
  argument: {
    syntax: "t,r,b,l",
    sets: ["all", "top", "right", "bottom", "left"],
    parse(text) {
      if (!/^\d+(,\d+|(,\d+){3})?$/.test(text)) return undefined;
      const [top, right = top, bottom = top, left = right] = text.split(",").map(Number);
      return { top, right, bottom, left };
    },
  },
  stage: (header, options) => plan(header, options).stage(),
  apply: (view, options) => addMargins(view, options),
});
