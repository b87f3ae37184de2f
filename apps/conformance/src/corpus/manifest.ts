import { readFile } from "node:fs/promises";
import { join } from "node:path";

/** One file, or one page of it, with the pixels that a correct reader gets. Paths start at the corpus's folder. */
export interface CorpusEntry {
  readonly file: string;
  /** An extended file may be refused as UNSUPPORTED. */
  readonly tier: "required" | "extended";
  readonly outcome: "decode" | "reject";
  readonly page?: number;
  readonly width?: number;
  readonly height?: number;
  /** A gzipped PAM of the samples as stored. */
  readonly expected?: string;
  /** In its place: the mean of each `reduction` × `reduction` square. */
  readonly expectedThumbnail?: string;
  readonly reduction?: number;
  readonly alternatives?: readonly string[];
  /** In steps of the reference. Default: exact. */
  readonly tolerance?: { readonly max: number; readonly mean: number };
  readonly orientation?: number;
  readonly traits?: readonly string[];
}

/** The entries of a corpus whose paths start with `prefix`. */
export async function readCorpus(folder: string, prefix = ""): Promise<CorpusEntry[]> {
  const entries: CorpusEntry[] = JSON.parse(await readFile(join(folder, "manifest.json"), "utf8"));
  return entries.filter(({ file }) => file.startsWith(prefix));
}
