// The endings that make a file.
import { memoryOutput } from "@gil-ts/codec";
import { GilError, type OutputDevice } from "@gil-ts/core";
import { type Output, openWriter } from "@gil-ts/io";
import { fitTask } from "../plan/fit.js";
import { colorsOf } from "../plan/plan.js";
import type { ResultInfo, WithInfo } from "../types/values.js";
import { type Destination, type DestinationOptions, destinationFor } from "./destination.js";
import { type Job, withJob } from "./job.js";
import type { OpenJob } from "./open-job.js";
import { nameOf, type Run } from "./run.js";
import { minding, watchOutput } from "./watch.js";

export interface FileOptions extends DestinationOptions {
  readonly fileFormat?: string;
}

const RUN_OPTIONS = ["signal", "limits", "context", "strict", "leaveOpen", "onWarning", "onProgress"];

/** Attaches `info` so that it takes no part in comparing or copying the value. */
export const withInfo = <T extends object, Info>(value: T, info: Info) =>
  Object.defineProperty(value, "info", { value: info }) as WithInfo<T, Info>;

/** Runs `use` with the file format that was named, which is checked before the input is touched, or else the input's. */
export async function withDestination<T>(
  job: Job,
  given: FileOptions,
  file: string | undefined,
  use: (open: OpenJob, destination: Destination) => Promise<T>,
  signal?: AbortSignal,
): Promise<T> {
  if (typeof given !== "object" || given === null)
    throw new GilError("INVALID_ARGUMENT", "The settings of a file format must be an object, such as { quality: 80 }.");
  const { fileFormat = /\.([^./\\]+)$/.exec(file ?? "")?.[1], background = job.options.background, ...rest } = given;
  const misplaced = RUN_OPTIONS.find((name) => Reflect.get(rest, name) !== undefined);
  if (misplaced)
    throw new GilError("INVALID_ARGUMENT", `${misplaced} is for the whole run: gil(input, { ${misplaced} }).`);
  const choose = (called?: string) => destinationFor(job.plugins.formats, called, { ...rest, background }, file);
  return minding(job.input.value, async () => {
    const named = fileFormat === undefined ? undefined : await choose(fileFormat);
    return withJob(job, async (open) => use(open, named ?? (await choose(open.source.file?.fileFormat))), signal);
  });
}

/** `takeOutput` is called only when the first bytes are about to be written. */
async function writeTo(takeOutput: () => Output, open: OpenJob, destination: Destination): Promise<ResultInfo> {
  const { run } = open;
  const { tag, tags, options, file } = destination;
  const picture = await open.result({ tasks: [fitTask(destination)] });
  const writer = await openWriter(takeOutput(), picture.info, tags, { ...options, ...run.ioOptions });
  const size = await writer.writeAll(picture.bands());
  open.finish();
  const { width, height, pixelFormat, metadata } = colorsOf(picture.info);
  const profile = metadata?.icc?.length ?? 0;
  if (profile > size - profile)
    run.warn(`The colour profile (${profile} bytes) is larger than the picture. The step srgb would drop it.`, {
      file,
    });
  return { width, height, pixelFormat, fileFormat: tag.name, mimeType: tag.mimeType, size, warnings: run.warnings };
}

export function write(job: Job, output: Output, options: FileOptions): Promise<ResultInfo> {
  const { signal, stop } = watchOutput(output);
  const takeOutput = () => {
    stop();
    return output;
  };
  return withDestination(job, options, nameOf(output), (open, to) => writeTo(takeOutput, open, to), signal).finally(
    stop,
  );
}

/** A file in memory counts twice against the limit, because its pages are joined at the end. */
function countedOutput(run: Run) {
  const device = memoryOutput();
  const write = (bytes: Uint8Array) => {
    run.reserve(2 * bytes.length);
    return device.write(bytes);
  };
  return { ...device, write };
}

export function encode(job: Job, options: FileOptions): Promise<WithInfo<Uint8Array<ArrayBuffer>, ResultInfo>> {
  return withDestination(job, options, undefined, async (open, destination) => {
    const device = countedOutput(open.run);
    const info = await writeTo(() => device, open, destination);
    return withInfo(device.toBytes(), info);
  });
}

/** A web stream that runs the job as it is read, and ends it if it is cancelled. */
export function toStream(job: Job, options: FileOptions): WithInfo<ReadableStream<Uint8Array>, Promise<ResultInfo>> {
  const cancelled = new AbortController();
  let resume: (() => void) | undefined;
  const wanted = () =>
    new Promise<void>((resolve) => {
      resume = resolve;
    });
  const started = wanted();
  let source: ReadableStreamDefaultController<Uint8Array>;
  const device: OutputDevice = {
    write(bytes) {
      const taken = wanted();
      // A Writer may reuse its buffer.
      source.enqueue(bytes.slice());
      return taken;
    },
    flush: async () => {},
  };
  const stream = new ReadableStream<Uint8Array>(
    {
      start(controller) {
        source = controller;
      },
      pull: () => resume?.(),
      cancel() {
        cancelled.abort(new GilError("IO", "The stream was cancelled before the image was finished."));
        resume?.();
      },
    },
    { highWaterMark: 0 },
  );
  const info = started.then(() =>
    withDestination(job, options, undefined, (open, to) => writeTo(() => device, open, to), cancelled.signal),
  );
  info.then(
    () => cancelled.signal.aborted || source.close(),
    (error) => source.error(error),
  );
  return withInfo(stream, info);
}
