import { createRegistry, type FileFormat, type FormatTag } from "@gil-ts/core";

/** A file format whose code is loaded when a file needs it. Its `detect` may pass a file that the tag then refuses. */
export interface LazyFormat<Tag extends FormatTag = FormatTag> extends FileFormat {
  load(): Promise<Tag>;
}

export type Format = FormatTag | LazyFormat;

const load = async (format: Format) => ("load" in format ? format.load() : format);

/** The tags that go by a name, an extension or a MIME type, or all of them. */
export function loadTags(formats: readonly Format[], called?: string): Promise<FormatTag[]> {
  const key = called?.toLowerCase().replace(/^\./, "");
  const answers = ({ name, extensions, mimeType }: Format) =>
    key === undefined || extensions.includes(key) || [name, mimeType].some((each) => each?.toLowerCase() === key);
  return Promise.all(formats.filter(answers).map(load));
}

/** The tag that reads a file with these first bytes. It loads only formats that claim the file. */
export async function detectTag(formats: readonly Format[], firstBytes: Uint8Array): Promise<FormatTag | undefined> {
  for (const order of ["first", undefined, "last"]) {
    for (const format of formats) {
      if (format.detectOrder !== order || ("load" in format && !format.detect(firstBytes))) continue;
      const tag = createRegistry([await load(format)]).byContent(firstBytes, { can: "read" });
      if (tag) return tag;
    }
  }
  return undefined;
}

/**
 * The tags to hand to `io`. One program may give `quality` whatever the format, so a setting that `tag` lacks brings in
 * the other formats, and `io` refuses only what none of them has.
 */
export async function tagsFor(
  formats: readonly Format[],
  tag: FormatTag | undefined,
  direction: "read" | "write",
  settings: object,
): Promise<FormatTag[]> {
  const own = tag?.[direction]?.settings ?? {};
  const foreign = Object.entries(settings).some(([name, value]) => value !== undefined && !Object.hasOwn(own, name));
  return tag && !foreign ? [tag] : [...(tag ? [tag] : []), ...(await loadTags(formats))];
}
