/** The middle one of `values`, which it reorders. Hoare's selection. */
function middleOf(values: Float64Array): number {
  const middle = values.length >> 1;
  for (let low = 0, high = values.length - 1; low < high; ) {
    const pivot = values[middle];
    let left = low;
    let right = high;
    while (left <= right) {
      while (values[left] < pivot) left++;
      while (values[right] > pivot) right--;
      if (left > right) break;
      const moved = values[left];
      values[left++] = values[right];
      values[right--] = moved;
    }
    if (right < middle) low = left;
    if (left > middle) high = right;
  }
  return values[middle];
}

/** The median of each small window, on its own. `rows` are where the first window's rows start. */
export function selectMedians(samples: Float64Array, rows: Int32Array, colors: number, out: Float64Array): void {
  const size = rows.length;
  const values = new Float64Array(size * size);
  for (let at = 0; at < out.length; at++) {
    for (let y = 0, count = 0; y < size; y++) {
      for (let x = 0, from = rows[y] + at; x < size; x++, from += colors) values[count++] = samples[from];
    }
    out[at] = middleOf(values);
  }
}
