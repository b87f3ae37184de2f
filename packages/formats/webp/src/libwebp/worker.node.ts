/// <reference types="node" />
import { parentPort, workerData } from "node:worker_threads";
import { performWith } from "./perform.node.js";

const outcome = await performWith(workerData.module, workerData.job);
// libwebp's binding copies what it returns out of its own memory.
parentPort?.postMessage(outcome, outcome ? [outcome.buffer as ArrayBuffer] : []);
