// TGA keeps text in the image ID and in the fixed fields of the extension area.
import type { Context, TextEntry } from "@gil-ts/core";
import { COMMENT_LINES, type ExtensionText, LINE_BYTES, NAME_BYTES } from "./extension.js";

/** Each keyword with its field of the extension area. */
const KEYWORDS = [
  ["Author", "author"],
  ["Comment", "comments"],
  ["Job", "job"],
  ["Software", "software"],
] as const;
const LONGEST_ID = 255;

const isLatin1Text = (text: string) => /^[\t\n\r\x20-\x7e\xa0-\xff]*$/.test(text);

/** ImageMagick also takes the image ID for a comment. An ID may be binary, and is then no text. */
export function textEntries(id: string, extension: ExtensionText | undefined): TextEntry[] {
  return [
    { keyword: "Comment", text: isLatin1Text(id) ? id : "" },
    ...KEYWORDS.map(([keyword, field]) => ({ keyword, text: extension?.[field] ?? "" })),
  ].filter(({ text }) => text !== "");
}

/** Each field, and each line of the comments, ends with a zero byte. */
function fits(field: keyof ExtensionText, text: string): boolean {
  if (field !== "comments") return text.length < NAME_BYTES;
  const lines = text.split("\n");
  return lines.length <= COMMENT_LINES && lines.every((line) => line.length < LINE_BYTES);
}

/** Finds a field for each entry, and warns of those that would have to be cut or changed. */
export function placeText(entries: readonly TextEntry[], context: Context): { id: string; fields: ExtensionText } {
  let id = "";
  const fields: Partial<Record<keyof ExtensionText, string>> = {};
  const lost = new Set<string>();
  for (const { keyword, text } of entries) {
    const [, field] = KEYWORDS.find(([each]) => each.toLowerCase() === keyword.toLowerCase()) ?? [];
    if (!field || !isLatin1Text(text)) lost.add(JSON.stringify(keyword));
    else if (field === "comments" && id === "" && text.length <= LONGEST_ID) id = text;
    else if (!fields[field] && fits(field, text)) fields[field] = text;
    else lost.add(JSON.stringify(keyword));
  }
  if (lost.size > 0)
    context.warn(
      `TGA has no field that holds the text of ${[...lost].join(", ")}, so it is left out. Write PNG to keep it.`,
    );
  return { id, fields };
}
