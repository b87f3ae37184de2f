import { plugins } from "@gil-ts/all";
import type { Command } from "commander";
import { plot, textChart } from "../histogram/chart.js";
import { loadGil } from "../plugins.js";
import { addReadFlags, inputOf, pipelineOptions, type ReadFlags, wholeNumber } from "../read-flags.js";
import { printable, printJson } from "../report.js";
import { inTerminal } from "../surroundings.js";
import { checkSidePicture } from "../write-flags.js";

interface Flags extends ReadFlags {
  readonly plot?: string;
  readonly bins?: number;
  readonly json?: boolean;
}

async function show(input: string, flags: Flags): Promise<void> {
  const gil = await loadGil(flags, plugins);
  await checkSidePicture("--plot", flags.plot, gil);
  await inTerminal(async (surroundings) => {
    // The counts are the same whichever way up the picture is.
    const options = { ...pipelineOptions(flags, surroundings), orient: false };
    const [{ width, height, pixelFormat, palette }, histograms] = await gil(inputOf(input), options).withRows(
      async (rows) => [rows.info, await gil(rows, options).histogram({ bins: flags.bins, range: "auto" })] as const,
    );
    const { name, channels } = palette?.pixelFormat ?? pixelFormat;
    if (flags.plot) await gil(plot(histograms), { signal: options.signal }).write(flags.plot);
    if (flags.json) printJson({ pixelFormat: name, pixels: width * height, histograms });
    else if (!flags.plot)
      console.log(
        Object.entries(histograms)
          .map(([color, each]) => textChart(printable(color), each, channels[color].integer))
          .join("\n\n"),
      );
  });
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
