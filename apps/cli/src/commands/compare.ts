import { statSync } from "node:fs";
import { plugins } from "@gil-ts/all";
import { addComparisons, type Comparison, compare, difference } from "@gil-ts/analysis";
import type { PixelFormat, Size, View } from "@gil-ts/core";
import { mapRows, type RowStream, tilesOf } from "@gil-ts/io";
import type { Command } from "commander";
import { commonFormat } from "../common-format.js";
import { loadGil } from "../plugins.js";
import { addReadFlags, inputOf, pipelineOptions, type ReadFlags, wholeNumber } from "../read-flags.js";
import { EXIT, printJson, table, UsageError } from "../report.js";
import { inTerminal } from "../surroundings.js";
import { checkSidePicture } from "../write-flags.js";

interface Flags extends ReadFlags {
  readonly diff?: string;
  readonly gain: number;
  readonly json?: boolean;
}

const BAND_ROWS = 16;

/** Both streams in bands of one height. */
async function* pairedBands(first: RowStream, second: RowStream): AsyncGenerator<[View, View]> {
  const options = { size: { width: first.info.width, height: BAND_ROWS } };
  const others = tilesOf(second, options);
  for await (const { view } of tilesOf(first, options)) {
    const { value } = await others.next();
    if (value) yield [view, value.view];
  }
}

const sizeOf = ({ info: { width, height } }: RowStream) => ({ width, height });

interface Outcome {
  readonly sizes: readonly Size[];
  readonly pixelFormat: PixelFormat;
  /** Set if the images do not have the same number of extra channels. */
  readonly extraChannels?: readonly number[];
  /** Set if the files do not have the same number of pages. */
  readonly pageCounts?: readonly number[];
  /** Set if the first pages are equal, to the first that is not. */
  readonly page?: number;
  /** Undefined if the sizes or the channels differ. */
  readonly total: Comparison | undefined;
}

const isEqual = ({ total, pageCounts }: Outcome) => total?.differingPixels === 0 && !pageCounts;

function describe({ page, ...outcome }: Outcome): string {
  if (page !== undefined) return `Page ${page}: ${describe(outcome)}`;
  const { sizes, pixelFormat, extraChannels, pageCounts, total } = outcome;
  if (pageCounts) return `The files differ in their number of pages: ${pageCounts.join(" and ")}.`;
  if (extraChannels) return `The images differ in their extra channels: ${extraChannels.join(" and ")}.`;
  if (!total)
    return `The images differ in size: ${sizes.map(({ width, height }) => `${width}×${height}`).join(" and ")}.`;
  if (total.differingPixels === 0) return "The images are equal.";
  const short = (value: number) => String(Number(value.toPrecision(5)));
  const figures = table([
    ["  largest difference", short(total.largest)],
    ["  mean difference", short(total.mean)],
    ["  PSNR", `${total.psnr.toFixed(2)} dB`],
  ]);
  return `The images differ in ${total.differingPixels} of ${total.pixels} pixels, as ${pixelFormat.name}.\n${figures}`;
}

/** Compares two streams as they go by. `writeDifferences` takes a picture of them, if one is wanted. */
async function compareRows(
  streams: readonly RowStream[],
  gain: number,
  writeDifferences: ((rows: RowStream) => Promise<unknown>) | undefined,
): Promise<Outcome> {
  const sizes = streams.map(sizeOf);
  const pixelFormat = streams.map(({ info }) => info.palette?.pixelFormat ?? info.pixelFormat).reduce(commonFormat);
  let total: Comparison | undefined;
  if (sizes[0].width !== sizes[1].width || sizes[0].height !== sizes[1].height) return { sizes, pixelFormat, total };
  const extraChannels = streams.map(({ info }) => info.pixelFormat.colorSpace.extra?.length ?? 0);
  if (extraChannels[0] !== extraChannels[1]) return { sizes, pixelFormat, extraChannels, total };
  const [a, b] = await Promise.all(streams.map((rows) => mapRows(rows, (band) => band.colorConverted(pixelFormat))));
  async function* bands() {
    for await (const [one, other] of pairedBands(a, b)) {
      const part = compare(one, other);
      total = total ? addComparisons(total, part) : part;
      if (writeDifferences) yield difference(one, other, { gain });
    }
  }
  await (writeDifferences ? writeDifferences({ info: { ...sizes[0], pixelFormat }, bands }) : bands().next());
  return { sizes, pixelFormat, total };
}

async function compareFiles(first: string, second: string, flags: Flags): Promise<void> {
  if (first === "-" && second === "-") throw new UsageError("Only one of the images can be stdin.");
  const gil = await loadGil(flags, plugins);
  const { diff, gain } = flags;
  await checkSidePicture("--diff", diff, gil);
  const result = await inTerminal(async (surroundings): Promise<Outcome> => {
    const options = pipelineOptions(flags, surroundings);
    const write = diff === undefined ? undefined : (rows: RowStream) => gil(rows, options).write(diff);
    const comparePage = (page: number | undefined, differences?: typeof write) =>
      gil(inputOf(first), { ...options, page }).withRows((a) =>
        gil(inputOf(second), { ...options, page }).withRows((b) => compareRows([a, b], gain, differences)),
      );
    // A pipe can be read only once, so only files are compared page by page.
    const isFile = (path: string) => path !== "-" && statSync(path, { throwIfNoEntry: false })?.isFile();
    if (flags.page !== undefined || ![first, second].every(isFile)) return comparePage(flags.page, write);
    const countOf = async (path: string) => (await gil(path, { ...options, onWarning: undefined }).info()).pageCount;
    const pageCounts = [await countOf(first), await countOf(second)];
    const outcome = await comparePage(0, write);
    if (pageCounts[0] !== pageCounts[1]) return { ...outcome, pageCounts };
    for (let page = 1; isEqual(outcome) && page < pageCounts[0]; page++) {
      if (!isEqual(await comparePage(page))) return { ...(await comparePage(page, write)), page };
    }
    return outcome;
  });
  const { pixels, differingPixels, largest, mean, psnr } = result.total ?? {};
  const equal = isEqual(result);
  const { sizes, pixelFormat, extraChannels, pageCounts, page } = result;
  if (flags.json)
    printJson({
      equal,
      sizes,
      pixelFormat: pixelFormat.name,
      extraChannels,
      pageCounts,
      page,
      pixels,
      differingPixels,
      largest,
      mean,
      psnr,
    });
  else console.log(describe(result));
  process.exitCode = equal ? EXIT.done : EXIT.failed;
}

export function add(program: Command): void {
  const command = program
    .command("compare")
    .description("compare the pixels of two images; the exit code is 1 if they differ")
    .argument("<a>")
    .argument("<b>")
    .option("--diff <out>", "write a picture of the differences")
    .option("--gain <n>", "with --diff: what differences are multiplied by", wholeNumber(1), 10)
    .option("--json", "print the figures as JSON");
  addReadFlags(command).action(compareFiles);
}
