import { parentPort, workerData } from "node:worker_threads";
import { perform } from "./perform.js";

parentPort?.postMessage(...(await perform(workerData.job, workerData.module)));
