// Runs the cases on Node, and prints their results. With --plain, it first takes WebAssembly away.
import { readdirSync, readFileSync } from "node:fs";
import { runCases } from "./run.js";

if (process.argv.includes("--plain")) delete globalThis.WebAssembly;
const modules = readdirSync("cases").map((name) => [`./cases/${name}`, () => import(`./cases/${name}`)]);
const load = async (name) => new Uint8Array(readFileSync(`public/${name}`));
console.log(JSON.stringify(await runCases(Object.fromEntries(modules), load)));
