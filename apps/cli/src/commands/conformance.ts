import { readFile } from "node:fs/promises";
import { type Case, corpusCases, formatCases, NotChecked, operationCases } from "@gil-ts/conformance";
import { createRegistry, type FormatTag } from "@gil-ts/core";
import type { Command } from "commander";
import { loadPlugins, loadRegistry, tagsOfBackend, withAllBackends } from "../plugins.js";
import { addPluginFlag } from "../read-flags.js";
import { EXIT, messageOf, printable, printJson, table, UsageError } from "../report.js";

interface Flags {
  readonly plugin?: readonly string[];
  readonly backend?: string;
  readonly corpus?: string;
  readonly sample?: readonly string[];
  readonly case?: string;
  readonly json?: boolean;
}

/** A format tag, or an Operation, which has no backend. */
interface Subject {
  readonly name: string;
  readonly backend?: string;
  readonly cases: readonly Case[];
}

const STATUSES = ["passed", "failed", "not checked"] as const;

interface Result {
  readonly name: string;
  readonly status: (typeof STATUSES)[number];
  readonly message?: string;
  /** Runs a failed case alone. */
  readonly command?: string;
}

type Report = Omit<Subject, "cases"> & { readonly cases: readonly Result[] };

function unreadable(what: string) {
  return (error: unknown) => Promise.reject(new UsageError(`Cannot read ${what}: ${messageOf(error)}`));
}

async function findSubjects(flags: Flags): Promise<Subject[]> {
  const { corpus, backend } = flags;
  const all = await withAllBackends(await loadRegistry({ plugin: flags.plugin }));
  const plugins = flags.plugin && (await loadPlugins(flags.plugin));
  const tags = backend === undefined ? (plugins ?? all).tags : tagsOfBackend(plugins ?? all, backend);
  const files = await Promise.all((flags.sample ?? []).map((path) => readFile(path).catch(unreadable("a sample"))));
  // Several formats may detect one file, as RAW and TIFF do. It belongs to the one that would read it.
  const candidates = createRegistry(plugins ? tags : all.tags);
  const claims = (tag: FormatTag) => (file: Uint8Array) =>
    candidates.byContent(file.subarray(0, 4096))?.name === tag.name;
  const stray = files.findIndex((file) => !tags.some((tag) => claims(tag)(file)));
  if (stray >= 0) throw new UsageError(`None of the formats to be checked detects ${flags.sample?.[stray]}.`);

  let corpusEntries = 0;
  async function subjectOf(tag: FormatTag): Promise<Subject> {
    const others = all.tags.filter((other) => other.name === tag.name && other !== tag);
    // A second backend is held against the default in both directions, so the default need not repeat that.
    const needs = (direction: "read" | "write") => tag.backend !== "default" || plugins || !tag[direction];
    const partner = (direction: "read" | "write") =>
      needs(direction) ? others.find((it) => it[direction]) : undefined;
    const options = { writer: partner("write"), reader: partner("read"), samples: files.filter(claims(tag)) };
    const fromCorpus = corpus === undefined ? [] : await corpusCases(corpus, tag).catch(unreadable("the corpus"));
    corpusEntries += fromCorpus.length;
    return { name: tag.name, backend: tag.backend, cases: [...formatCases(tag, options), ...fromCorpus] };
  }

  const formats = await Promise.all(tags.toSorted((a, b) => a.name.localeCompare(b.name)).map(subjectOf));
  if (corpus !== undefined && corpusEntries === 0) {
    const folders = new Set(tags.map(({ name }) => `${name}/`));
    throw new UsageError(`The corpus lists no file under ${[...folders].join(", ")}.`);
  }
  return [
    ...formats,
    ...(plugins?.operations ?? []).map((operation) => ({ name: operation.name, cases: operationCases(operation) })),
  ];
}

/** The cases whose names contain `text`, or only the one that has just that name. */
function select(subjects: readonly Subject[], text = ""): Subject[] {
  const exact = subjects.some(({ cases }) => cases.some(({ name }) => name === text));
  const wanted = ({ name }: Case) => (exact ? name === text : name.includes(text));
  return subjects
    .map((subject) => ({ ...subject, cases: subject.cases.filter(wanted) }))
    .filter(({ cases }) => cases.length > 0);
}

function commandFor(name: string, { plugin = [], sample = [], corpus }: Flags): string {
  const quoted = (word: string) => (/^[\w./@-]+$/.test(word) ? word : `'${word.replaceAll("'", "'\\''")}'`);
  const words = Object.entries({ plugin, sample, corpus: corpus === undefined ? [] : [corpus], case: [name] });
  return ["gil conformance", ...words.flatMap(([flag, all]) => all.map((each) => `--${flag} ${quoted(each)}`))].join(
    " ",
  );
}

async function resultOf({ name, run }: Case, flags: Flags): Promise<Result> {
  try {
    await run();
    return { name, status: "passed" };
  } catch (error) {
    if (error instanceof NotChecked) return { name, status: "not checked", message: error.message };
    return { name, status: "failed", message: messageOf(error), command: commandFor(name, flags) };
  }
}

function print(reports: readonly Report[]): void {
  const having = (cases: readonly Result[], status: string) => cases.filter((each) => each.status === status);
  const results = reports.flatMap(({ cases }) => cases);
  for (const { name, message = "", command = "" } of having(results, "failed"))
    console.log(`${[`FAILED ${name}`, message, command].map(printable).join("\n  ")}\n`);

  const reasons = new Map<string, string[]>();
  for (const { name, message = "" } of having(results, "not checked"))
    reasons.set(message, [...(reasons.get(message) ?? []), name]);
  for (const [reason, [first, ...rest]] of reasons) {
    const more = rest.length > 0 ? `, and ${rest.length} more` : "";
    console.log(`NOT CHECKED ${printable(first)}${more}\n  ${printable(reason)}\n`);
  }

  const rows = reports.map(({ name, backend = "(operation)", cases }) => [
    name,
    backend,
    ...STATUSES.map((status) => String(having(cases, status).length)),
  ]);
  console.log(table([["name", "backend", ...STATUSES], ...rows]));
}

async function check(flags: Flags): Promise<void> {
  const subjects = select(await findSubjects(flags), flags.case);
  if (subjects.length === 0) {
    throw new UsageError(flags.case ? `No case has "${flags.case}" in its name.` : "There is nothing to check.");
  }
  const reports: Report[] = [];
  for (const subject of subjects) {
    const cases: Result[] = [];
    for (const each of subject.cases) cases.push(await resultOf(each, flags));
    reports.push({ ...subject, cases });
  }
  if (flags.json) printJson(reports);
  else print(reports);
  if (reports.some(({ cases }) => cases.some(({ status }) => status === "failed"))) process.exitCode = EXIT.failed;
}

export function add(program: Command): void {
  const command = program
    .command("conformance")
    .description("check that a plugin, or the built-in formats, keep the plugin contract");
  addPluginFlag(command)
    .option("--backend <name>", "check only the formats of this backend")
    .option("--corpus <dir>", "also read the files that the folder's manifest.json lists")
    .option("--sample <file>", "also check reading with this file", (path, all: string[] = []) => [...all, path])
    .option("--case <text>", "run only the cases with this in their names")
    .option("--json", "print every result as JSON")
    .action(check);
}
