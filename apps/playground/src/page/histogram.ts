import type { Picture } from "../protocol.js";
import { byId, html, svg } from "./dom.js";

type Histogram = Picture["histograms"][string];

const [WIDTH, HEIGHT] = [256, 100];

/** Margins and clipped tones make spikes that would flatten all the rest, so the chart may cut off the tallest bins. */
function ceilingOf(histograms: readonly Histogram[]): number {
  const ceilings = histograms.map(({ counts }) => {
    const sorted = counts.toSorted((a, b) => b - a);
    return Math.min(sorted[0], 2 * (sorted[4] || sorted[0]));
  });
  return 1.05 * Math.max(1, ...ceilings);
}

function outlineOf({ counts }: Histogram, ceiling: number): string {
  const bins = counts.map((count, bin) => {
    const y = HEIGHT * (1 - Math.min(1, count / ceiling));
    return `V${y.toFixed(1)}H${((bin + 1) * WIDTH) / counts.length}`;
  });
  return `M0 ${HEIGHT}${bins.join("")}V${HEIGHT}`;
}

function descriptionOf(color: string, { from, to, counts }: Histogram): string {
  const peak = from + (counts.indexOf(Math.max(...counts)) * (to - from)) / counts.length;
  return `${color} peaks at ${Number(peak.toFixed(2))}`;
}

/** A channel of integers ends one past its highest value. */
const highest = ({ from, to }: Histogram) => (to - from > 1 ? to - 1 : to);

export function showHistograms(histograms: Picture["histograms"]): void {
  const colors = Object.entries(histograms);
  const ceiling = ceilingOf(colors.flatMap(([color, histogram]) => (color === "alpha" ? [] : [histogram])));
  const label = `Histogram: ${colors.map(([color, histogram]) => descriptionOf(color, histogram)).join(", ")}`;
  const chart = svg(
    "svg",
    { viewBox: `0 0 ${WIDTH} ${HEIGHT}`, preserveAspectRatio: "none", role: "img", "aria-label": label },
    ...colors.map(([color, histogram]) => svg("path", { "data-color": color, d: outlineOf(histogram, ceiling) })),
  );
  // The colours of a packed format can differ in range.
  const [[, first]] = colors;
  const oneRange = colors.every(([, { from, to }]) => from === first.from && to === first.to);
  const ends = oneRange ? [first.from, highest(first)] : ["lowest", "highest"];
  const axis = html("p", { class: "data" }, ...ends.map((end) => html("span", {}, String(end))));
  byId("histogram", HTMLDivElement).replaceChildren(chart, axis);
  byId("legend", HTMLUListElement).replaceChildren(
    ...colors.map(([color]) => html("li", { "data-color": color }, color)),
  );
}
