import { mkdir, mkdtemp, readdir, rename, rm, writeFile } from "node:fs/promises";
import { join } from "node:path";
import { GilError } from "@gil-ts/core";
import { isTileOf, MANIFEST, type Manifest, readManifest } from "./manifest.js";

/**
 * Has `fill` write tiles into a temporary folder, and moves them into `folder` only when all are there. The tiles of an
 * earlier run are replaced, and other files are left alone.
 */
export async function replaceTiles(
  folder: string,
  manifest: Manifest,
  fill: (temporary: string) => Promise<void>,
): Promise<void> {
  const onDisk = <T>(work: Promise<T>) =>
    work.catch((cause) => {
      throw new GilError("IO", `${folder}: The folder cannot be written (${cause.code}).`, { cause });
    });
  const made = await onDisk(mkdir(folder, { recursive: true }));
  const temporary = await onDisk(mkdtemp(join(folder, ".gil-")));
  let leftover = made ?? temporary;
  try {
    await fill(temporary);
    await onDisk(writeFile(join(temporary, MANIFEST), `${JSON.stringify(manifest, undefined, 2)}\n`));
    leftover = temporary;
    const earlier = await readManifest(folder).catch(() => undefined);
    const stale = (await readdir(folder)).filter(
      (name) => earlier && isTileOf(earlier, name) && !isTileOf(manifest, name),
    );
    const tiles = (await readdir(temporary)).filter((name) => name !== MANIFEST);
    for (const name of [...tiles, MANIFEST]) await onDisk(rename(join(temporary, name), join(folder, name)));
    for (const name of stale) await onDisk(rm(join(folder, name)));
  } finally {
    await rm(leftover, { recursive: true, force: true });
  }
}
