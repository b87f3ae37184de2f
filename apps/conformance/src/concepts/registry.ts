import type { FormatTag, Registry } from "@gil-ts/core";
import { type Case, casesOf, during, ensure } from "../case.js";
import { authorOf, FIRST_BYTES, fileOf, pictureFor, representatives, sharedFormats } from "../format/subject.js";

/** The first of several that fit wins, so these look for a tag or an Operation that an earlier one hides. */
export function registryCases(registry: Registry): Case[] {
  const { tags, operations } = registry;
  const ensureFormat = (found: FormatTag | undefined, { name }: FormatTag, key: string) =>
    ensure(found?.name === name, `${key} to find ${name}`, found?.name);

  return casesOf("Registry", {
    "every name finds its owner"() {
      for (const tag of tags) {
        const { name, backend } = tag;
        const found = (["read", "write"] as const).some((can) => registry.byName(name, { backend, can }) === tag);
        ensure(found, `one tag ${name}/${backend}`, "another before it");
      }
      for (const operation of operations)
        ensure(
          registry.operation(operation.name) === operation,
          `one Operation ${operation.name}`,
          "another before it",
        );
    },

    "every extension and MIME type finds its format"() {
      for (const tag of tags) {
        for (const extension of tag.extensions) ensureFormat(registry.byExtension(extension), tag, `.${extension}`);
        ensureFormat(registry.byMimeType(tag.mimeType), tag, tag.mimeType);
      }
    },

    async "every file is detected as its format"() {
      for (const tag of tags) {
        const author = authorOf(tag);
        if (!author) continue;
        for (const pixelFormat of representatives(sharedFormats(author, undefined))) {
          await during(`a ${pixelFormat.name} file`, async () => {
            const file = await fileOf(author, pictureFor(author, pixelFormat, 7, 5));
            ensureFormat(registry.byContent(file.subarray(0, FIRST_BYTES)), tag, "its content");
          });
        }
      }
    },
  });
}
