import type { FormatTag } from "@gil-ts/core";
import { type Case, defineCase, Failure, NotChecked } from "../case.js";
import { checkCorpusEntry } from "./check.js";
import { readCorpus } from "./manifest.js";

/** A case for each entry in the corpus's folder of the tag's name. */
export async function corpusCases(folder: string, tag: FormatTag): Promise<Case[]> {
  const entries = tag.read ? await readCorpus(folder, `${tag.name}/`) : [];
  return entries.map((entry) => {
    const page = entry.page === undefined ? "" : ` page ${entry.page}`;
    return defineCase(`${tag.name}/${tag.backend}: corpus ${entry.file}${page}`, async () => {
      const result = await checkCorpusEntry(folder, entry, tag);
      if (result.verdict === "right") return;
      if (result.verdict === "wrong") throw new Failure(result.reason);
      // A second backend owes only what its library can do.
      if (entry.tier === "extended" || tag.backend !== "default") throw new NotChecked(result.reason);
      throw new Failure(`expected a required file to be read, got ${result.reason}`);
    });
  });
}
