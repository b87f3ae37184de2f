/// <reference types="node" />
import { parentPort, workerData } from "node:worker_threads";
import { perform } from "./perform.js";

const outcome = await perform(workerData.job, workerData.module);
// libwebp's binding copies what it returns out of its own memory.
parentPort?.postMessage(outcome, outcome ? [outcome.buffer as ArrayBuffer] : []);
