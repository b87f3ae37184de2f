/** Finds a row of medians. `rows` are where the first window's rows start in `keys`. */
export type Medians = (keys: Int32Array, rows: Int32Array, out: Int32Array) => void;

/**
 * Huang's method, for keys below `2 ** bits`: a histogram slides along the row, a column in and a column out, and the
 * median walks from where it was. With many keys, a coarse histogram lets it walk a block at a time.
 */
export function histogramMedians(bits: number, colors: number): Medians {
  const shift = bits > 8 ? (bits >> 1) - 2 : 0;
  const fine = new Int32Array(2 ** bits);
  const coarse = new Int32Array(shift > 0 ? fine.length >> shift : 0);
  return (keys, rows, out) => {
    for (let color = 0; color < colors; color++) slide(keys, rows, color, colors, fine, coarse, shift, out);
  };
}

function slide(
  keys: Int32Array,
  rows: Int32Array,
  color: number,
  colors: number,
  fine: Int32Array,
  coarse: Int32Array,
  shift: number,
  out: Int32Array,
): void {
  const size = rows.length;
  const rank = (size * size) >> 1;
  const block = 1 << shift;
  const span = size * colors;
  fine.fill(0);
  coarse.fill(0);
  for (let y = 0; y < size; y++) {
    for (let at = color; at < span; at += colors) {
      const key = keys[rows[y] + at];
      fine[key]++;
      if (shift > 0) coarse[key >> shift]++;
    }
  }
  let median = 0;
  /** How many keys are less than `median`. */
  let below = 0;
  for (let at = color; ; at += colors) {
    while (below > rank) {
      if (shift > 0 && (median & (block - 1)) === 0 && below - coarse[(median >> shift) - 1] > rank) {
        median -= block;
        below -= coarse[median >> shift];
      } else below -= fine[--median];
    }
    while (below + fine[median] <= rank) {
      if (shift > 0 && (median & (block - 1)) === 0 && below + coarse[median >> shift] <= rank) {
        below += coarse[median >> shift];
        median += block;
      } else below += fine[median++];
    }
    out[at] = median;
    if (at + colors >= out.length) return;
    for (let y = 0; y < size; y++) {
      const from = (rows[y] + at) | 0;
      const leaving = keys[from];
      const entering = keys[(from + span) | 0];
      fine[leaving] = (fine[leaving] - 1) | 0;
      fine[entering] = (fine[entering] + 1) | 0;
      // A sign bit in place of a branch, which could not be predicted.
      below = (below + ((leaving - median) >> 31) - ((entering - median) >> 31)) | 0;
      if (shift > 0) {
        coarse[leaving >> shift]--;
        coarse[entering >> shift]++;
      }
    }
  }
}
