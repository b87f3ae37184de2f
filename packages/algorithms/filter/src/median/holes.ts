/**
 * Makes a function that takes the median again for each window that has both data and holes, from its data alone. Of an
 * even count it is the lower of the middle two. Holes are Infinity in `samples`, and `rows` are where the first window's
 * rows start.
 */
export function holeMender(size: number, length: number, colors: number) {
  const radius = size >> 1;
  const values = new Float64Array(size * size);
  const holed = new Uint8Array(length + 2 * radius * colors);

  function medianAt(samples: Float64Array, rows: Int32Array, at: number): number {
    let count = 0;
    for (let y = 0; y < size; y++) {
      for (let x = 0, from = rows[y] + at; x < size; x++, from += colors)
        if (samples[from] !== Infinity) values[count++] = samples[from];
    }
    return values.subarray(0, count).sort()[(count - 1) >> 1];
  }

  return (samples: Float64Array, rows: Int32Array, out: Float64Array): void => {
    holed.fill(0);
    for (const start of rows)
      for (let at = 0; at < holed.length; at++) if (samples[start + at] === Infinity) holed[at] = 1;
    const centre = rows[radius] + radius * colors;
    for (let at = 0; at < length; at++) {
      if (samples[centre + at] === Infinity) continue;
      let touched = 0;
      for (let x = 0; x < size; x++) touched |= holed[at + x * colors];
      if (touched) out[at] = medianAt(samples, rows, at);
    }
  };
}
