// Converts one file 1,000 times, with no forced collection, and prints the peak of resident memory in each hundred.
import type { FormatTag } from "@gil-ts/core";
import { gaussianBlur } from "@gil-ts/filter";
import { readImage, readImageInfo, writeView } from "@gil-ts/io";
import { jpeg } from "@gil-ts/jpeg";
import { png } from "@gil-ts/png";
import { resize } from "@gil-ts/resample";
import { tiff } from "@gil-ts/tiff";

const tags: FormatTag[] = [jpeg, png, tiff];
const [original] = process.argv.slice(2);
const { width } = await readImageInfo(original, tags);
const peaks = new Array<number>(10).fill(0);
for (let done = 0; done < 1000; done++) {
  // Each format is read as well as written, and sizes vary, so that a cache by size would show.
  const image = await readImage(done % 4 === 0 ? original : "last", tags);
  await writeView("last", gaussianBlur(resize(image, { width: width - (done % 397) }), { sigma: 1 }), tags[done % 3]);
  const hundred = Math.floor(done / 100);
  peaks[hundred] = Math.max(peaks[hundred], process.memoryUsage.rss());
}
console.log(JSON.stringify(peaks));
