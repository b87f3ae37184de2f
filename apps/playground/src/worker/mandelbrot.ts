export function mandelbrot(x: number, y: number) {
  const scale = 4e-6;
  const real = -0.7453 + (x - 720) * scale;
  const imaginary = 0.1127 - (y - 480) * scale;
  for (let turn = 0, a = 0, b = 0, da = 0, db = 0; turn < 500; turn++) {
    const slope = 2 * (a * da - b * db) + 1;
    db = 2 * (a * db + b * da);
    da = slope;
    const next = a * a - b * b + real;
    b = 2 * a * b + imaginary;
    a = next;
    const size = a * a + b * b;
    if (size < 1e6) continue;
    // Colour goes by the distance to the set, in pixels.
    const distance = (Math.sqrt(size / (da * da + db * db)) * Math.log(size)) / scale;
    const near = 1 / (1 + 0.35 * distance ** 0.45);
    return {
      red: 6 + 310 * near ** 2.4,
      green: 10 + 290 * near - 70 * near ** 3,
      blue: 22 + 520 * near * (1 - near) + 150 * near ** 5,
    };
  }
  return { red: 255, green: 232, blue: 175 };
}
