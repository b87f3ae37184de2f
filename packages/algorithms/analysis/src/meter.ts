import type { Header, Meter, View } from "@gil-ts/core";
import { type Collector, feeder } from "./collector.js";
import { checkMask } from "./mask.js";
import type { Planes } from "./planes.js";
import { finish } from "./work.js";

/** A collector as a Meter, whose result holds `summarize` of each plane under the name of its colour. */
export function meterOf<Collected, Result>(
  header: Header,
  planes: Planes,
  collector: Collector<Collected>,
  mask: View | undefined,
  summarize: (collected: Collected, plane: number) => Result,
): Meter<Record<string, Result>> {
  checkMask(header, mask);
  const feed = feeder(planes, collector);
  let top = 0;
  let collected: Collected[] | undefined;
  return {
    memory: collector.memory,
    push(rows) {
      finish(feed(rows, mask?.subimage(0, top, rows.width, rows.height)));
      top += rows.height;
    },
    result() {
      collected ??= finish(collector.results());
      return Object.fromEntries(collected.map((each, plane) => [planes.colors[plane], summarize(each, plane)]));
    },
  };
}

/** What a Meter finds in a whole view. */
export function measured<Result>(meter: Meter<Result>, view: View): Result {
  meter.push(view);
  return meter.result();
}
