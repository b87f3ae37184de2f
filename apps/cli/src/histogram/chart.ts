import type { Histogram } from "@gil-ts/analysis";
import { rgb8, type View, virtualView } from "@gil-ts/core";

/** The height of each of `columns` bars, as a share of the highest. */
function bars({ counts }: Histogram, columns: number): number[] {
  const means = Array.from({ length: columns }, (_, column) => {
    const first = Math.floor((column * counts.length) / columns);
    const bins = counts.slice(first, Math.max(first + 1, Math.floor(((column + 1) * counts.length) / columns)));
    return bins.reduce((sum, count) => sum + count, 0) / bins.length;
  });
  const highest = Math.max(...means, Number.MIN_VALUE);
  return means.map((mean) => mean / highest);
}

const EIGHTHS = " ▁▂▃▄▅▆▇█";
const [COLUMNS, LINES] = [64, 5];

/** A chart whose ends are labelled with the first and the last value that its bins hold. */
export function textChart(name: string, histogram: Histogram, integer: boolean): string {
  // Rounding up keeps a rare value from vanishing.
  const heights = bars(histogram, COLUMNS).map((share) => Math.ceil(share * 8 * LINES));
  const line = (_: unknown, index: number) =>
    heights.map((height) => EIGHTHS[Math.max(0, Math.min(8, height - 8 * (LINES - 1 - index)))]).join("");
  const { from, to } = histogram;
  // Seven digits are what a float32 has.
  const [left, right] = (integer ? [from, to - 1] : [from, to].map((end) => Number(end.toPrecision(7)))).map(String);
  return [
    name,
    ...Array.from({ length: LINES }, line).map((text) => text.trimEnd()),
    left + right.padStart(COLUMNS - left.length),
  ].join("\n");
}

const INKS = new Map([
  ["red", { red: 220, green: 60, blue: 60 }],
  ["green", { red: 50, green: 160, blue: 80 }],
  ["blue", { red: 60, green: 100, blue: 220 }],
  ["cyan", { red: 0, green: 170, blue: 210 }],
  ["magenta", { red: 210, green: 50, blue: 150 }],
  ["yellow", { red: 220, green: 180, blue: 0 }],
  ["alpha", { red: 150, green: 150, blue: 160 }],
]);
const [PLAIN, PANEL, PAGE] = [70, 243, 255].map((level) => ({ red: level, green: level, blue: level }));
const [WIDTH, HEIGHT, MARGIN] = [768, 140, 16];

/** A panel for each colour, one below the other. */
export function plot(histograms: Readonly<Record<string, Histogram>>): View {
  const panels = Object.entries(histograms).map(([color, histogram]) => ({
    ink: INKS.get(color) ?? PLAIN,
    bars: bars(histogram, WIDTH),
  }));
  return virtualView(rgb8, WIDTH + 2 * MARGIN, MARGIN + panels.length * (HEIGHT + MARGIN), (x, y) => {
    const panel = panels[Math.floor(y / (HEIGHT + MARGIN))];
    const above = HEIGHT + MARGIN - 1 - (y % (HEIGHT + MARGIN));
    if (!panel || above >= HEIGHT || x < MARGIN || x >= MARGIN + WIDTH) return PAGE;
    return above < panel.bars[x - MARGIN] * HEIGHT ? panel.ink : PANEL;
  });
}
