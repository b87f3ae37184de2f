import { test } from "node:test";
import { formatCases } from "@gil-ts/conformance";
import { qoi } from "../src/index.js";

for (const { name, run } of formatCases(qoi)) test(name, run);
