import type { Decoder, Encoder, FormatTag } from "@gil-ts/core";
import type { Command } from "commander";
import { loadRegistry, withAllBackends } from "../plugins.js";
import { addPluginFlag } from "../read-flags.js";
import { printable, table } from "../report.js";

function direction(verb: string, support: Decoder | Encoder | undefined): string[][] {
  if (!support) return [];
  const names = support.pixelFormats.map(({ name }) => name).join(" ");
  const settings = Object.entries(support.settings ?? {}).map(([name, setting]) => {
    const usual = setting.default === undefined ? "" : ` (default: ${JSON.stringify(setting.default)})`;
    return ["", `--set ${name}=…  ${setting.summary}; ${setting.expected}${usual}`];
  });
  return [[`  ${verb}`, support.match ? `${names} and more` : names], ...settings];
}

function describe({ name, backend, extensions, read, write }: FormatTag): string {
  const heading = printable(
    `${name} (backend ${backend}): ${extensions.map((extension) => `.${extension}`).join(" ")}`,
  );
  return `${heading}\n${table([...direction("reads", read), ...direction("writes", write)])}`;
}

export function add(program: Command): void {
  const command = program
    .command("formats")
    .description("list the file formats, with their backends, pixel formats and settings");
  addPluginFlag(command).action(async (flags: { plugin?: string[] }) => {
    const { tags } = await withAllBackends(await loadRegistry(flags));
    console.log(
      tags
        .toSorted((a, b) => a.name.localeCompare(b.name))
        .map(describe)
        .join("\n\n"),
    );
  });
}
