// The walk of src/gaussian/rows.ts over opaque 8-bit rows, a band to a call.
import { GROUP_BYTES, sumFirst, sumLast, sumMiddle } from "./fixed";

/** Sizes and addresses, in the order in which src/gaussian/bytes.ts writes them. */
@unmanaged
class Blur {
  length: i32;
  height: i32;
  stride: i32;
  up: i32;
  /** The samples on each side of `column`, and the rows above and below the image. */
  margin: i32;
  ahead: i32;
  /** For each of those, the one inside that stands for it, or -1 for zero. */
  sides: usize;
  ends: usize;
  ring: usize;
  ringRows: i32;
  zeros: usize;
  column: usize;
  sparse: usize;
  sparseRows: i32;
  sparseBytes: i32;
  /** Where each sum's groups start, and the last one's end: down, across, and then up for each phase. */
  sums: usize;
  groups: usize;
  /** The next of the sparse rows. */
  next: i32;
}

function sourceRow(blur: Blur, y: i32): usize {
  if (y < 0) y = load<i32>(blur.ends + 4 * (blur.ahead + y));
  else if (y >= blur.height) y = load<i32>(blur.ends + 4 * (blur.ahead + y - blur.height));
  return y < 0 ? blur.zeros : blur.ring + (y % blur.ringRows) * blur.length;
}

function sparseRow(blur: Blur, y: i32): usize {
  return blur.sparse + ((y / blur.stride + blur.sparseRows) % blur.sparseRows) * blur.sparseBytes;
}

/** Copies a sum's groups with addresses in place of distances from row `y`, and gives their end. */
function resolve(blur: Blur, sum: i32, y: i32): usize {
  let to = blur.groups;
  const end = load<u32>(blur.sums + 4 * sum, 4);
  for (let from = load<u32>(blur.sums + 4 * sum); from < end; from += GROUP_BYTES, to += GROUP_BYTES) {
    for (let word = 0; word < 16; word += 4) {
      const row = y + load<i32>(from + word);
      store<u32>(to + word, sum === 0 ? sourceRow(blur, row) : sparseRow(blur, row));
    }
    store<u32>(to, load<u32>(from, 16), 16);
  }
  return to;
}

function pad(blur: Blur): void {
  const column = blur.column;
  for (let index = 0, margin = blur.margin; index < 2 * margin; index++) {
    const from = load<i32>(blur.sides + 4 * index);
    const to = index < margin ? index - margin : index - margin + blur.length;
    store<i16>(column + 2 * to, from < 0 ? 0 : load<i16>(column + 2 * from));
  }
}

export function blurRows(at: usize, top: i32, count: i32, out: usize): void {
  const blur = changetype<Blur>(at);
  const across = load<u32>(blur.sums, 4);
  const acrossEnd = load<u32>(blur.sums, 8);
  for (let y = top; y < top + count; y++, out += blur.length) {
    for (; blur.next <= y + blur.up; blur.next += blur.stride) {
      sumFirst(blur.groups, resolve(blur, 0, blur.next), blur.length, blur.column);
      pad(blur);
      if (blur.stride === 1) sumLast(across, acrossEnd, blur.length, out);
      else sumMiddle(across, acrossEnd, blur.length, sparseRow(blur, blur.next));
    }
    if (blur.stride > 1) sumLast(blur.groups, resolve(blur, 2 + (y % blur.stride), y), blur.length, out);
  }
}
