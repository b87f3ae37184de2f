// The last step of a pipeline that writes a file: the picture is made something that the file can hold.
import type { Paint } from "@gil-ts/codec/algorithm";
import {
  type Encoder,
  forEachPixel,
  GilError,
  type Header,
  type OperationPlan,
  type OptionSchema,
  type OptionValues,
  type PixelFormatSupport,
  type View,
  viewPlan,
} from "@gil-ts/core";
import { conversionPlan, onBackground } from "./conversion.js";
import { losses, nearestFormat } from "./nearest-format.js";
import { ownTask, type Task } from "./plan.js";

/** The kind of file that is to be written. */
export interface Target {
  readonly encoder: Encoder;
  /** The name or extension by which the file format was chosen. */
  readonly called: string;
  readonly settings: OptionValues<OptionSchema>;
  readonly background: Paint | undefined;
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

function supportOf({ encoder, called, settings }: Target): PixelFormatSupport {
  const pixelFormats = encoder.pixelFormatsFor?.(settings) ?? encoder.byExtension?.[called]?.pixelFormats;
  return pixelFormats ? { pixelFormats } : encoder;
}

const lossMessage = ({ called }: Target, from: string, to: string, lost: readonly string[]) =>
  `${called} cannot hold ${from}, so it is written as ${to}, which loses ${lost.join(" and ")}.`;

function fitPlan(given: Header, target: Target): OperationPlan {
  const { encoder, called, background } = target;
  const from = given.pixelFormat;
  const { icc: _, ...withoutProfile } = given.metadata ?? {};
  const metadata = encoder.metadata?.includes("icc") ? (given.metadata ?? {}) : withoutProfile;
  const support = supportOf(target);
  const nearest = nearestFormat(from, support);
  if (!nearest) throw new GilError("INCOMPATIBLE", `${called} cannot hold ${from.name} pixels, or any like them.`);
  if (nearest === from) return viewPlan(given, (view) => view.withMetadata(metadata));
  if (!from.hasAlpha || nearest.hasAlpha) return conversionPlan({ ...given, metadata }, nearest);

  const to = nearestFormat(onBackground(from, background), support) ?? nearest;
  const plan = conversionPlan({ ...given, metadata }, to, background);
  let reported = false;
  return {
    ...plan,
    fill(source, rows, top, warn) {
      // Many files have an alpha channel and nothing transparent, and only their pixels can tell.
      if (!reported && !isOpaque(source)) {
        reported = true;
        warn?.(lossMessage(target, from.name, to.name, ["transparency"]));
      }
      return plan.fill(source, rows, top, warn);
    },
  };
}

export function fitTask(target: Target): Task {
  return {
    ...ownTask("fit", `Fitting it to ${target.called}`, (header) => fitPlan(header, target)),
    file: target.file,
    loss(from, to) {
      const lost = losses(from, to).filter((loss) => loss !== "transparency");
      return lost.length > 0 ? lossMessage(target, from.name, to.name, lost) : undefined;
    },
  };
}
