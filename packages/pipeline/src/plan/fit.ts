// The last step of a pipeline that writes a file: the picture is made something that the file can hold.
import { opaqueColors, type Paint } from "@gil-ts/codec/algorithm";
import {
  type Encoder,
  forEachPixel,
  GilError,
  type Header,
  type OperationPlan,
  type OptionSchema,
  type OptionValues,
  type PixelFormat,
  type PixelFormatSupport,
  type RowPlan,
  type View,
  viewPlan,
} from "@gil-ts/core";
import { conversionPlan, onBackground } from "./conversion.js";
import { fittedMetadata, metadataLosses } from "./fit-metadata.js";
import { losses, nearestFormat } from "./nearest-format.js";
import { ownTask, type Task } from "./plan.js";

/** The kind of file that is to be written. */
export interface Target {
  readonly encoder: Encoder;
  /** The name or extension by which the file format was chosen. */
  readonly called: string;
  readonly settings: OptionValues<OptionSchema>;
  readonly background: Paint | undefined;
  /** The one pixel format that will do, as for the later frames of an animation. */
  readonly only?: PixelFormat;
  /** The name of the output, if it has one. */
  readonly file?: string;
}

function isOpaque(view: View): boolean {
  const { max } = view.pixelFormat.channels.alpha;
  let opaque = true;
  forEachPixel(view.channel("alpha"), ({ gray }) => {
    if (gray < max) opaque = false;
  });
  return opaque;
}

/** Whether any float sample, other than nodata, lies outside its channel's range. */
function exceedsRange(view: View): boolean {
  const { nodata } = view.metadata;
  const skipped = [nodata, Math.fround(nodata ?? Number.NaN)];
  let outside = false;
  for (const color of opaqueColors(view.pixelFormat.colorSpace)) {
    const { min, max } = view.pixelFormat.channels[color];
    // What rounds to the end of the range is not clipped.
    const slack = (max - min) / 510;
    forEachPixel(view.channel(color), ({ gray }) => {
      if ((gray < min - slack || gray > max + slack) && !skipped.includes(gray)) outside = true;
    });
  }
  return outside;
}

function supportOf({ encoder, called, settings, only }: Target): PixelFormatSupport {
  const pixelFormats = only
    ? [only]
    : (encoder.pixelFormatsFor?.(settings) ?? encoder.byExtension?.[called]?.pixelFormats);
  return pixelFormats ? { pixelFormats } : encoder;
}

const lossMessage = ({ called, only }: Target, from: string, to: string, lost: readonly string[]) =>
  `${only ? `An animation that starts as ${only.name}` : called} cannot hold ${from}, so it is written as ${to}, which loses ${lost.join(" and ")}.`;

/** `plan`, with a warning the first time that `test` holds for a band. Only the pixels can tell of such a loss. */
function watching(plan: RowPlan, test: (rows: View) => boolean, message: string): RowPlan {
  let reported = false;
  return {
    ...plan,
    fill(source, target, top, warn) {
      if (!reported && test(source)) {
        reported = true;
        warn?.(message);
      }
      return plan.fill(source, target, top, warn);
    },
  };
}

function fitPlan(given: Header, target: Target): OperationPlan {
  const { encoder, called, background } = target;
  const from = given.pixelFormat;
  const metadata = fittedMetadata(given, encoder);
  const support = supportOf(target);
  const nearest = nearestFormat(from, support);
  if (!nearest) throw new GilError("INCOMPATIBLE", `${called} cannot hold ${from.name} pixels, or any like them.`);
  if (nearest === from) return viewPlan(given, (view) => view.withMetadata(metadata));

  const flattens = from.hasAlpha && !nearest.hasAlpha;
  const to = (flattens && nearestFormat(onBackground(from, background), support)) || nearest;
  let plan = conversionPlan({ ...given, metadata }, to, background);
  // A caller who names a background has asked for it to show.
  if (flattens && background === undefined) {
    const message = `${lossMessage(target, from.name, to.name, ["transparency"])} ${target.only ? "The step pixel can add alpha" : "PNG keeps it"}, or name a background.`;
    plan = watching(plan, (rows) => !isOpaque(rows), message);
  }
  if (!from.channelList[0].integer && to.channelList[0].integer) {
    const message = `${called} cannot hold values outside 0…1, so they were clipped. The step normalize brings them into range, and TIFF keeps them.`;
    plan = watching(plan, exceedsRange, message);
  }
  return plan;
}

export function fitTask(target: Target): Task {
  const { called, encoder, file } = target;
  return {
    ...ownTask("fit", `Fitting it to ${called}`, (header) => fitPlan(header, target)),
    file,
    cannotKeep: (what) => `${called} cannot hold ${what}, so that is left out. TIFF can.`,
    losses({ pixelFormat: from }, result) {
      const to = result.pixelFormat;
      const lost = losses(from, to).filter((loss) => loss !== "transparency");
      const pixels =
        lost.length > 0
          ? [lossMessage(target, from.name, to.name, lost) + (called.startsWith("tif") ? "" : " TIFF would not.")]
          : [];
      return [...pixels, ...metadataLosses(result, encoder, called)];
    },
  };
}
