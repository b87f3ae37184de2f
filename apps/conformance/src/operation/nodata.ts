// One picture is given twice, with different values standing for its missing samples. If those affect no others, the two
// results agree wherever they hold data.
import type { Header, PixelFormat, View } from "@gil-ts/core";
import { ensure } from "../case.js";
import { paint, randomNumbers } from "../pictures.js";
import type { Check, Subject } from "./subject.js";

/** Half the side of the square of missing pixels at the centre. */
const HOLE = 4;

/** The lowest value, and one as far from it as can be. */
function nodataValuesOf({ channelList: [{ min, max, integer }] }: PixelFormat): number[] {
  return [min, integer ? max : Number.NaN];
}

function planWith({ operation, headerOf, values, metadata }: Subject, input: Header, nodata: number) {
  return operation.plan?.({ ...headerOf(input), metadata: { ...metadata, nodata } }, values());
}

/**
 * Makes noise that stays clear of both ends of the range, with a hole at the centre and single missing pixels elsewhere.
 * Alpha is never nodata.
 */
function holedPicture({ pixelFormat, width, height }: Header, nodata: number): View {
  const random = randomNumbers(1);
  const picture = paint(pixelFormat, width, height, () => 0.3 + 0.4 * random());
  const missing = Object.fromEntries(
    pixelFormat.colorSpace.colors.filter((color) => color !== "alpha").map((color) => [color, nodata]),
  );
  for (let y = 0; y < height; y++) {
    for (let x = 0; x < width; x++) {
      const inHole = Math.max(Math.abs(x - (width >> 1)), Math.abs(y - (height >> 1))) <= HOLE;
      if (inHole || (y * width + x) % 37 === 0) picture.set(x, y, { ...picture.at(x, y), ...missing });
    }
  }
  return picture;
}

const isNodata = ({ metadata }: View, value: number) => Object.is(value + 0, metadata.nodata);

function ensureSameData(first: View, second: View): void {
  for (let y = 0; y < first.height; y++) {
    for (let x = 0; x < first.width; x++) {
      for (const [color, { integer, min, max }] of Object.entries(first.pixelFormat.channels)) {
        const [a, b] = [first.at(x, y)[color], second.at(x, y)[color]];
        // A result that would equal nodata by chance may be moved by one level.
        const agree = Math.abs(a - b) <= (integer ? 1 : (max - min) / 0xffff);
        if (agree || (isNodata(first, a) && isNodata(second, b))) continue;
        ensure(false, `${color} at (${x}, ${y}) not to depend on the value of nodata`, `${a} and ${b}`);
      }
    }
  }
}

export const nodataCheck: Check = {
  applies(subject, input) {
    const { pixelFormat } = input;
    // Narrower channels have no room for data between two values of nodata.
    return pixelFormat.storage === "samples" && !!planWith(subject, input, nodataValuesOf(pixelFormat)[0])?.keepsNodata;
  },

  async run(subject, input) {
    const results: View[] = [];
    for (const nodata of nodataValuesOf(input.pixelFormat)) {
      const plan = planWith(subject, input, nodata);
      if (!plan?.keepsNodata) return `It does not keep the nodata value ${nodata}.`;
      const picture = holedPicture(input, nodata).withMetadata({ ...subject.metadata, nodata });
      const result = await subject.operation.apply(picture, subject.values());
      ensure(result.metadata.nodata !== undefined, "a result with metadata.nodata", "none");
      results.push(result);

      const stays = result.width === input.width && result.height === input.height;
      const [a, b, c, d, e, f] = plan.matrix ?? (stays ? [1, 0, 0, 1, 0, 0] : [0, 0, 0, 0, -1, -1]);
      const [centerX, centerY] = [(input.width >> 1) + 0.5, (input.height >> 1) + 0.5];
      const [x, y] = [a * centerX + c * centerY + e, b * centerX + d * centerY + f].map(Math.floor);
      if (x < 0 || y < 0 || x >= result.width || y >= result.height) continue;
      const pixel = result.at(x, y);
      const missing = Object.entries(pixel).every(([color, value]) => color === "alpha" || isNodata(result, value));
      ensure(missing, `nodata (${result.metadata.nodata}) at (${x}, ${y}), where the hole's centre goes`, pixel);
    }
    ensureSameData(results[0], results[1]);
    return undefined;
  },
};
