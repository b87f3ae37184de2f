/** For each place in zigzag order (T.81, figure A.6), the coefficient's index in a block stored row by row. */
export const ZIGZAG: readonly number[] = /* @__PURE__ */ Array.from({ length: 64 }, (_, index) => index).sort(
  (a, b) => {
    const [first, second] = [a, b].map((index) => (index >> 3) + (index & 7));
    // Odd diagonals run down to the left, and even ones up to the right.
    return first - second || (first % 2 === 1 ? a - b : b - a);
  },
);
