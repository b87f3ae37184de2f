import { createBand, type Header, type Palette, type RowPlan, toImage, virtualView } from "@gil-ts/core";
import type { Picture } from "./picture.js";

/** An indexed picture after a plan that maps each colour by itself, which is run on the palette alone. */
export async function withMappedPalette(
  source: Picture,
  header: Header,
  plan: RowPlan,
  warn: (message: string) => void,
): Promise<Picture> {
  const { pixelFormat, entries } = source.info.palette as Palette;
  // The plan is for the file's palette, which an earlier stage may have shortened.
  const { width } = plan.header;
  const colors = toImage(virtualView(pixelFormat, width, 1, (x) => entries[x] ?? entries[0]));
  const target = createBand(plan.header.pixelFormat, width, 1);
  await plan.fill(colors.withMetadata(source.info.metadata ?? {}), target, 0, warn);

  // Colours that have become equal share an entry, or a threshold's two colours would compress like all of them.
  const mapped = entries.map((_, x) => target.at(x, 0));
  const keys = mapped.map((pixel) => Object.values(pixel).join());
  const distinct = new Map(keys.map((key, index) => [key, mapped[index]]));
  const places = new Map([...distinct.keys()].map((key, place) => [key, place]));
  const info = { ...header, palette: { pixelFormat: target.pixelFormat, entries: [...distinct.values()] } };
  if (distinct.size === entries.length) return { ...source, info };
  const table = keys.map((key) => places.get(key) ?? 0);
  return {
    info,
    async *bands() {
      for await (const rows of source.bands())
        yield rows.mapped(rows.pixelFormat, ({ gray }) => ({ gray: table[gray] }));
    },
  };
}
