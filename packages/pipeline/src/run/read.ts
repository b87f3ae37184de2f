// The endings that make no file.
import { bandsOf } from "@gil-ts/codec/algorithm";
import {
  GilError,
  type Measurement,
  type PixelFormat,
  resolveOptions,
  type StorageOptions,
  viewPlan,
} from "@gil-ts/core";
import type { RowStream } from "@gil-ts/io";
import { conversionPlan } from "../plan/conversion.js";
import { explainPlan } from "../plan/explain.js";
import { fitTask, type Target } from "../plan/fit.js";
import { paintAsText } from "../plan/paint.js";
import { colorsOf, ownTask } from "../plan/plan.js";
import { isPixelFormat } from "../steps/pixel-format-names.js";
import type { ImageResult, InputInfo } from "../types/values.js";
import { type Job, takeInput, withJob } from "./job.js";
import type { OpenJob } from "./open-job.js";
import { withColors } from "./picture.js";
import { nameOf, Run } from "./run.js";
import { isFile, readInfo } from "./source.js";
import { type FileOptions, withDestination, withInfo } from "./write.js";

export async function toImage(job: Job, to?: PixelFormat, storage?: StorageOptions): Promise<ImageResult> {
  if (to !== undefined && !isPixelFormat(to))
    throw new GilError("INVALID_ARGUMENT", "toImage takes a pixel format, such as rgb8, or nothing.");
  const { background = "white" } = job.options;
  const converting = (pixelFormat: PixelFormat) =>
    ownTask("convert", "toImage", (header) =>
      header.pixelFormat === pixelFormat
        ? viewPlan(header)
        : conversionPlan(header, pixelFormat, paintAsText(background)),
    );
  return withJob(job, async (open) => {
    open.losePages();
    const image = await open.collect(to ? [converting(to)] : [], storage);
    open.finish();
    const { width, height, pixelFormat } = image;
    return withInfo(image, { width, height, pixelFormat, warnings: open.run.warnings });
  });
}

export async function info(job: Job): Promise<InputInfo> {
  const { input, options, steps, plugins } = job;
  if (input.value !== undefined && isFile(input.value) && steps.length === 0 && options.region === undefined) {
    const [file, run] = [input.value, new Run(nameOf(takeInput(job)), options)];
    return run.perform(async () => ({
      ...(await readInfo(file, plugins.formats, options, run)),
      warnings: run.warnings,
    }));
  }
  return withJob(job, async (open) => {
    const { info: header } = await open.result({ dry: true });
    const { fileFormat, backend, pageCount = 1, details, extraChannels } = open.source.file ?? {};
    const { metadata = {}, ...shape } = colorsOf(header);
    const { warnings } = open.run;
    return {
      ...shape,
      metadata,
      fileFormat,
      backend,
      pageCount,
      extraChannels,
      indexed: !!header.palette,
      details,
      warnings,
    };
  });
}

export function explain(job: Job, options: FileOptions): Promise<string> {
  const describe = async (open: OpenJob, to?: Target) => {
    const { picture, file } = open.source;
    return explainPlan(
      open.run.context.limits.maxMemory,
      picture.info,
      open.plan({ tasks: to ? [fitTask(to)] : [] }),
      file?.fileFormat,
      to?.called,
    );
  };
  return options.fileFormat === undefined ? withJob(job, describe) : withDestination(job, options, undefined, describe);
}

export function withRows<T>(job: Job, use: (rows: RowStream) => T | Promise<T>): Promise<T> {
  return withJob(job, async (open) => {
    open.losePages();
    const { info, bands } = await open.result();
    const result = await use({ info, bands });
    open.finish();
    return result;
  });
}

export async function measure(job: Job, measurement: Measurement, given?: object): Promise<unknown> {
  const options = resolveOptions(measurement.name, measurement.options, given);
  return withJob(job, async (open) => {
    open.losePages();
    const { info, bands } = await open.result({ unordered: measurement.unordered?.(options) });
    const meter = measurement.measure(colorsOf(info), options);
    open.run.reserve(meter.memory ?? 0);
    for await (const rows of bands()) {
      for (const [band] of bandsOf(rows)) {
        meter.push(withColors(band, info));
        await open.run.pause();
      }
    }
    open.finish();
    return meter.result();
  });
}
