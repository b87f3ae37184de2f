export { type CorpusResult, checkCorpusEntry } from "./corpus/check.js";
export { type CorpusEntry, readCorpus } from "./corpus/manifest.js";
