import { nodataTraits } from "@gil-ts/codec/algorithm";
import { type Channel, createImage, type Header, imageBytes, type StagePlan, type View } from "@gil-ts/core";
import { collect } from "./collector.js";
import { type Distribution, distributionCollector } from "./distribution.js";
import { alphaOf } from "./mask.js";
import { partOf, piecePixels, pieceRows, piecesOf } from "./pieces.js";
import type { PlaneMap } from "./plane-map.js";
import type { Planes } from "./planes.js";
import type { Recolor } from "./recolor.js";
import { keepingMemory, type ToneOptions, toneMapper, tonePlanes } from "./tone.js";
import { pausing, type Work } from "./work.js";

/** A change of tone that depends on the whole image. */
export interface Tone extends Required<ToneOptions> {
  readonly recolor: Recolor;
  /** The most bytes that measuring and the maps allocate for these planes. */
  memory(planes: Planes): number;
  /** Gives a map for each plane. */
  measure(image: View, planes: Planes): Work<PlaneMap[]>;
  /** The most pixels that are mapped between two pauses, if `piecePixels` is too many. */
  readonly maxPixels?: number;
}

/** The plan that measures the whole image and then maps it, both a piece at a time. */
export function tonePlan(header: Header, { by, recolor, memory, measure, maxPixels = Infinity }: Tone): StagePlan {
  const { pixelFormat, width, metadata } = header;
  const pixels = Math.min(piecePixels(pixelFormat), maxPixels);
  const rows = pieceRows(header, pixels);
  const measured = tonePlanes(header, by);
  return {
    needs: "image",
    ...nodataTraits(header, header),
    memory: memory(measured) + keepingMemory(header, measured) + imageBytes(pixelFormat, width, rows),
    stage: () => ({
      *push(image) {
        const planes = tonePlanes(header, by);
        const map = toneMapper(header, planes, yield* pausing(measure(image, planes), image), recolor);
        const band = createImage(pixelFormat, width, rows, { metadata });
        for (const region of piecesOf(image, pixels)) {
          map(partOf(image, region), partOf(band, { ...region, y: 0 }), region);
          const complete = region.x + region.width === width;
          yield band.subimage(0, 0, width, complete ? region.height : 0);
        }
      },
    }),
  };
}

/** A change of tone in which each plane's map follows from the distribution of its visible pixels. */
export interface GlobalTone extends Pick<Tone, "by" | "recolor">, Partial<Pick<Tone, "memory">> {
  /** Gives the map of a plane, at once or as work. `color` is "gray" for luminosity. */
  mapOf(distribution: Distribution, channel: Channel, color: string): PlaneMap | Work<PlaneMap>;
}

/** `tonePlan` for a GlobalTone, whose `memory` need count only what `mapOf` allocates. */
export function globalTonePlan(header: Header, { by, recolor, memory, mapOf }: GlobalTone): StagePlan {
  return tonePlan(header, {
    by,
    recolor,
    memory: (planes) => distributionCollector(header, planes).memory + (memory?.(planes) ?? 0),
    *measure(image, planes) {
      const distributions = yield* collect(image, planes, distributionCollector(image, planes), alphaOf(image));
      const maps: PlaneMap[] = [];
      for (const [plane, distribution] of distributions.entries()) {
        const map = mapOf(distribution, planes.channels[plane], planes.colors[plane]);
        maps.push(typeof map === "function" ? map : yield* map);
        yield;
      }
      return maps;
    },
  });
}
