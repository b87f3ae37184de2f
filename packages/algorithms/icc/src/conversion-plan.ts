// Carries out a conversion, a tile at a time.
import { copyAndConvertPixels, type MutableView, type RowPlan, type View } from "@gil-ts/core";
import type { Conversion } from "./conversion.js";
import { TILE_PIXELS, type Transform, withTransform } from "./transform.js";

/**
 * Bytes held for each byte of a profile: our copy, two in LittleCMS's heap, and two sets of its tables, which it widens
 * from 8 bits to 16.
 */
const PROFILE_COPIES = 7;

/** The event loop gets a turn after this much work. */
const TURN_MS = 15;

async function convertTiles(source: View, target: MutableView, transform: Transform): Promise<void> {
  const { width, height } = source;
  const rows = Math.max(1, Math.floor(TILE_PIXELS / width));
  const keepsAlpha = source.pixelFormat.hasAlpha && target.pixelFormat.hasAlpha;
  let deadline = performance.now() + TURN_MS;
  for (let y = 0; y < height; y += rows) {
    for (let x = 0; x < width; x += TILE_PIXELS) {
      if (performance.now() > deadline) {
        await new Promise((resolve) => setTimeout(resolve));
        deadline = performance.now() + TURN_MS;
      }
      const tile = [x, y, Math.min(TILE_PIXELS, width - x), Math.min(rows, height - y)] as const;
      const [from, to] = [source.subimage(...tile), target.subimage(...tile)];
      copyAndConvertPixels(transform(from), to);
      // The transform carries alpha too, but in 16 bits at most.
      if (keepsAlpha) copyAndConvertPixels(from.channel("alpha"), to.channel("alpha"));
    }
  }
}

export function conversionPlan({ header, recipe }: Conversion): RowPlan {
  const profiles = recipe ? [recipe.from, recipe.to] : [];
  return {
    needs: "row",
    effect: "map",
    header,
    memory: profiles.reduce((sum, profile) => sum + (profile === "srgb" ? 0 : PROFILE_COPIES * profile.length), 0),
    async fill(source, target) {
      if (recipe) await withTransform(recipe, (transform) => convertTiles(source, target, transform));
      else copyAndConvertPixels(source, target);
    },
  };
}
