import { formats } from "@gil-ts/all/formats";
import type { InputInfo } from "@gil-ts/pipeline";
import type { Command } from "commander";
import { loadGil } from "../plugins.js";
import { addReadFlags, inputOf, pipelineOptions, type ReadFlags } from "../read-flags.js";
import { fail, printable, printJson, table, warn } from "../report.js";

/** What `--json` prints. Programs rely on these names. */
function summaryOf(file: string, info: InputInfo) {
  const { fileFormat, backend, width, height, pixelFormat, indexed, pageCount, extraChannels, metadata, details } =
    info;
  const { density, orientation, icc, exif, xmp, iptc, color, resolution, frame, nodata, georeference } = metadata;
  return {
    file,
    fileFormat,
    backend,
    width,
    height,
    pixelFormat: pixelFormat.name,
    indexed,
    pageCount,
    extraChannels,
    metadata: {
      density,
      orientation,
      iccBytes: icc?.length,
      exifBytes: exif?.length,
      xmpBytes: xmp?.length,
      iptcBytes: iptc?.length,
      color,
      resolution,
      frame,
      // JSON has no NaN.
      nodata: nodata === undefined || Number.isFinite(nodata) ? nodata : String(nodata),
      georeference: georeference && { matrix: georeference.matrix, controlPoints: georeference.controlPoints?.length },
    },
    details,
  };
}

const MAX_SHOWN = 200;

function describe({
  file,
  fileFormat,
  width,
  height,
  pixelFormat,
  indexed,
  pageCount,
  extraChannels,
  metadata,
  details,
}: ReturnType<typeof summaryOf>): string {
  const { density, orientation, iccBytes, exifBytes, xmpBytes, iptcBytes, ...described } = metadata;
  const round = (value: number) => Number(value.toFixed(1));
  const facts = {
    pages: pageCount > 1 ? pageCount : undefined,
    "extra channels": extraChannels?.length,
    density: density && `${round(density.x)} × ${round(density.y)} dpi`,
    orientation,
    profile: iccBytes && `${iccBytes} bytes`,
    exif: exifBytes && `${exifBytes} bytes`,
    xmp: xmpBytes && `${xmpBytes} bytes`,
    iptc: iptcBytes && `${iptcBytes} bytes`,
    ...described,
    ...(typeof details === "object" ? details : { details }),
  };
  const rows = Object.entries(facts)
    .map(([name, value]) => [`  ${name}`, typeof value === "object" ? JSON.stringify(value) : String(value ?? "")])
    .filter(([, text]) => !["", "[]", "{}"].includes(text))
    .map(([name, text]) => [name, text.length > MAX_SHOWN ? `${text.slice(0, MAX_SHOWN)}…` : text]);
  const heading = printable(
    `${file}: ${fileFormat}, ${width}×${height}, ${pixelFormat}${indexed ? " from a palette" : ""}`,
  );
  return rows.length > 0 ? `${heading}\n${table(rows)}` : heading;
}

export function add(program: Command): void {
  const command = program
    .command("info")
    .description("show what the headers of images say")
    .argument("<file...>", "the images, or - for stdin")
    .option("--json", "print an array with an object for each file");
  addReadFlags(command).action(async (files: string[], flags: ReadFlags & { json?: boolean }) => {
    // A wrong flag is reported before any file is read.
    const gil = await loadGil(flags, formats);
    const summaries = [];
    for (const file of files) {
      try {
        const summary = summaryOf(
          file,
          await gil(inputOf(file), { ...pipelineOptions(flags, { warn }), extraSamples: "drop" }).info(),
        );
        summaries.push(summary);
        if (!flags.json) console.log(describe(summary));
      } catch (error) {
        process.exitCode = fail(error);
      }
    }
    if (flags.json) printJson(summaries);
  });
}
