import { join } from "node:path";
import { GilError, type View } from "@gil-ts/core";
import { readImage, type Tags } from "@gil-ts/io";
import { departure } from "./compare.js";
import type { CorpusEntry } from "./manifest.js";
import { readReference } from "./reference.js";

/** "refused" is a clear UNSUPPORTED. Whether that is good enough depends on the entry's tier, and on the backend. */
export type CorpusResult =
  { readonly verdict: "right" } | { readonly verdict: "refused" | "wrong"; readonly reason: string };

async function judge(folder: string, entry: CorpusEntry, image: View): Promise<string | undefined> {
  if (entry.outcome === "reject") return "expected an error, got an image";
  if (image.width !== entry.width || image.height !== entry.height) {
    return `expected ${entry.width}×${entry.height} pixels, got ${image.width}×${image.height}`;
  }
  const [orientation, expected] = [image.metadata.orientation ?? 1, entry.orientation ?? 1];
  if (orientation !== expected) return `expected the orientation ${expected}, got ${orientation}`;
  const paths = [entry.expected ?? entry.expectedThumbnail ?? "", ...(entry.alternatives ?? [])];
  const references = await Promise.all(paths.map((path) => readReference(join(folder, path))));
  const departures = references.map((reference) => departure(image, reference, entry));
  return departures.includes(undefined) ? undefined : departures[0];
}

/** Reads one entry of a corpus, and holds the result against its reference. */
export async function checkCorpusEntry(folder: string, entry: CorpusEntry, tags: Tags): Promise<CorpusResult> {
  let image: View;
  try {
    image = await readImage(join(folder, entry.file), tags, { page: entry.page, orient: false, alpha: "stored" });
  } catch (error) {
    if (!(error instanceof GilError)) return { verdict: "wrong", reason: `expected a GilError, got ${error}` };
    if (entry.outcome === "reject" && error.code !== "IO") return { verdict: "right" };
    return { verdict: error.code === "UNSUPPORTED" ? "refused" : "wrong", reason: `${error.code}: ${error.message}` };
  }
  const reason = await judge(folder, entry, image);
  return reason === undefined ? { verdict: "right" } : { verdict: "wrong", reason };
}
