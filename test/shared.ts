import { fileURLToPath } from "node:url";

const shared = (path: string) => fileURLToPath(new URL(`../../shared/${path}`, import.meta.url));

export const CORPUS = shared("corpus");
export const EVERYDAY = shared("everyday");
export const SAMPLES = shared("samples");
export const VECTORS = shared("vectors/gil.jsonl");
