// What `npm start` shows: a computed picture, through a chain of views and a resize, into files.
import { mkdir } from "node:fs/promises";
import { gray8, rgb8, toImage, virtualView } from "@gil-ts/core";
import { writeView } from "@gil-ts/io";
import { jpeg } from "@gil-ts/jpeg";
import { png } from "@gil-ts/png";
import { resize } from "@gil-ts/resample";

const FOLDER = "demo-output";
const [WIDTH, HEIGHT] = [1200, 900];
const MAX_TURNS = 80;

const mandelbrot = virtualView(rgb8, WIDTH, HEIGHT, (x, y) => {
  const real = (3.2 * x) / WIDTH - 2.25;
  const imaginary = (2.4 * y) / HEIGHT - 1.2;
  for (let turn = 0, a = 0, b = 0; turn < MAX_TURNS; turn++) {
    const next = a * a - b * b + real;
    b = 2 * a * b + imaginary;
    a = next;
    if (a * a + b * b < 256) continue;
    // How far the point overshot smooths the bands between whole turns.
    const heat = Math.max(0, turn + 2 - Math.log2(Math.log2(a * a + b * b))) / 30;
    return { red: 420 * heat ** 1.5, green: 15 + 260 * heat, blue: 45 + 560 * heat * Math.abs(0.75 - heat) };
  }
  return { red: 8, green: 8, blue: 20 };
});

const image = toImage(mandelbrot);
// None of these steps copies a pixel.
const detail = image.subimage(600, 30, 420, 360).rotated90cw().flippedLeftRight().colorConverted(gray8);

await mkdir(FOLDER, { recursive: true });
await writeView(`${FOLDER}/mandelbrot.png`, resize(image, { width: 800 }), png);
console.log(`Wrote ${FOLDER}/mandelbrot.png: a ${WIDTH}×${HEIGHT} virtual view, resized to 800×600 with Lanczos`);
await writeView(`${FOLDER}/detail.jpg`, detail, jpeg, { quality: 90 });
console.log(`Wrote ${FOLDER}/detail.jpg: the same picture cropped, rotated, flipped and made gray, all by views`);
console.log("Next, try: npm start -- convert demo-output/mandelbrot.png out.jpg --rotate 90 --resize 400");
