import { addHistograms, type Histogram, histogram } from "@gil-ts/analysis";
import { indexedView } from "@gil-ts/core";
import { type RowStream, rowsOf } from "@gil-ts/io";
import type { Command } from "commander";
import { plot, textChart } from "../histogram/chart.js";
import { colorsOf } from "../picture/fit.js";
import { withPicture } from "../picture/input.js";
import { planPicture, writePicture } from "../picture/output.js";
import { loadRegistry } from "../plugins.js";
import { addReadFlags, type ReadFlags, wholeNumber } from "../read-flags.js";
import { printable, printJson } from "../report.js";
import { inTerminal } from "../surroundings.js";

interface Flags extends ReadFlags {
  readonly plot?: string;
  readonly bins?: number;
  readonly json?: boolean;
}

async function histogramsOf(rows: RowStream, bins: number | undefined): Promise<Record<string, Histogram>> {
  const { palette } = rows.info;
  const totals = new Map<string, Histogram>();
  for await (const band of rows.bands()) {
    for (const [color, part] of Object.entries(histogram(palette ? indexedView(band, palette) : band, { bins }))) {
      const total = totals.get(color);
      totals.set(color, total ? addHistograms(total, part) : part);
    }
  }
  return Object.fromEntries(totals);
}

async function show(input: string, flags: Flags): Promise<void> {
  const registry = await loadRegistry(flags);
  const writing = flags.plot === undefined ? undefined : planPicture("--plot", flags.plot, flags, registry);
  await inTerminal((surroundings) =>
    // The counts are the same whichever way up the picture is.
    withPicture(input, { registry, flags: { ...flags, orient: false } }, surroundings, async ({ rows }) => {
      const { name, channels } = colorsOf(rows.info);
      const histograms = await histogramsOf(rows, flags.bins);
      if (writing && flags.plot) await writePicture(flags.plot, rowsOf(plot(histograms)), writing, surroundings);
      if (flags.json) printJson({ pixelFormat: name, pixels: rows.info.width * rows.info.height, histograms });
      else if (!writing)
        console.log(
          Object.entries(histograms)
            .map(([color, each]) => textChart(printable(color), each, channels[color].max))
            .join("\n\n"),
        );
    }),
  );
}

export function add(program: Command): void {
  const command = program
    .command("histogram")
    .description("chart how the values of each colour are spread")
    .argument("<in>", "the image, or - for stdin")
    .option("--plot <out>", "write the chart as a picture")
    .option("--bins <n>", "the number of bins (default: 256)", wholeNumber(1, 2 ** 16))
    .option("--json", "print the counts as JSON");
  addReadFlags(command).action(show);
}
