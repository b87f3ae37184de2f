import { writeFile } from "node:fs/promises";
import { parseArgs } from "node:util";
import { casesOf } from "./fuzzer.js";
import { measureGreed } from "./greedy/measure.js";
import { supervise } from "./supervise.js";
import { targets } from "./targets/index.js";

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    seconds: { type: "string", default: "60" },
    seed: { type: "string", default: "1" },
    case: { type: "string" },
    save: { type: "string" },
    greedy: { type: "boolean" },
  },
});
const names = targets.map(({ name }) => name);
const chosen = targets.filter(({ name }) => positionals.length === 0 || positionals.includes(name));
const [seconds, seed, first] = [values.seconds, values.seed, values.case ?? 0].map(Number);
const last = values.case === undefined ? Number.MAX_SAFE_INTEGER : first;
if (positionals.some((name) => !names.includes(name)) || Number.isNaN(seconds + seed + first)) {
  console.error(`Usage: fuzz [${names.join("|")}…] [--seconds n] [--seed n] [--case n [--save file]] [--greedy]`);
  process.exit(2);
}
if (values.greedy) process.exit((await measureGreed(chosen.map(({ name }) => name))) ? 0 : 1);
if (values.save) await writeFile(values.save, (await casesOf(chosen[0], seed))(first).file);

const results = await Promise.all(
  chosen.map(async ({ name }) => {
    const kinds = new Set<string>();
    let findings = 0;
    const totals = await supervise({ target: name, seed, first, last, seconds }, (index, finding) => {
      const kind = finding.split("\n", 2).join().replace(/\d+/g, "");
      console.log(`${name} --seed ${seed} --case ${index}: ${kinds.has(kind) ? finding.split("\n")[0] : finding}`);
      kinds.add(kind);
      findings++;
    });
    return { target: name, ...totals, findings };
  }),
);
console.table(results);
process.exitCode = results.some(({ findings }) => findings > 0) ? 1 : 0;
