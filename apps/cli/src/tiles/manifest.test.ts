import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { temporaryFolder } from "../../../../test/folders.js";
import { readManifest } from "./manifest.js";

const changed = (fields) =>
  JSON.stringify({ version: 1, width: 3, height: 3, tileSize: 2, extension: "png", ...fields });

test.each([
  ["{", /It must be JSON/],
  ["null", /It must be a JSON object/],
  ["[]", /It must be a JSON object/],
  [changed({ version: "1" }), /json: "version" must be 1, but it is "1"\.$/],
  [changed({ width: 0 }), /json: "width" must be a whole number from 1 to 2147483647, but it is 0\.$/],
  [changed({ height: undefined }), /json: "height" must be .*, but it is missing\.$/],
  [changed({ tileSize: 1.5, extension: "../x" }), /"tileSize" must be .* 1\.5\. "extension" must be .* "\.\.\/x"\.$/],
])("%s is refused with %s", async (text, message) => {
  const folder = temporaryFolder();
  writeFileSync(join(folder, "tiles.json"), text);
  await expect(readManifest(folder)).rejects.toMatchObject({
    code: "CORRUPT",
    message: expect.stringMatching(message),
  });
});
