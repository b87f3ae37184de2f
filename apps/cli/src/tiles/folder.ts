import { mkdir, mkdtemp, open, readdir, rename, rm, writeFile } from "node:fs/promises";
import { join } from "node:path";
import { GilError } from "@gil-ts/core";
import { isTileOf, MANIFEST, type Manifest, readManifest } from "./manifest.js";

/** Files that are synced together share the file system's journal commits. */
const SYNCS_AT_ONCE = 32;

async function sync(path: string): Promise<void> {
  // Windows syncs only a file that is open for writing.
  const file = await open(path, "r+");
  await file
    .sync()
    // These codes say that the file system cannot sync.
    .catch((error) => ["EINVAL", "ENOTSUP", "ENOSYS"].includes(error.code) || Promise.reject(error))
    .finally(() => file.close());
}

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
    const present = new Set(await readdir(folder));
    const stale = [...present].filter((name) => earlier && isTileOf(earlier, name) && !isTileOf(manifest, name));
    const tiles = (await readdir(temporary)).filter((name) => name !== MANIFEST);
    // A power cut after the renames must not cost both the old tiles and the new. New names put nothing at risk.
    const replacing = [...tiles, MANIFEST].filter((name) => present.has(name)).map((name) => join(temporary, name));
    while (replacing.length > 0) await onDisk(Promise.all(replacing.splice(0, SYNCS_AT_ONCE).map(sync)));
    for (const name of [...tiles, MANIFEST]) await onDisk(rename(join(temporary, name), join(folder, name)));
    for (const name of stale) await onDisk(rm(join(folder, name)));
  } finally {
    await rm(leftover, { recursive: true, force: true });
  }
}
