import { GilError, type Registry, type Size, type View } from "@gil-ts/core";
import { collectRows, type ImageInfo, mapRows, openReader, type RowStream, rowsOf, upright } from "@gil-ts/io";
import { inputOf, openOptions, type ReadFlags } from "../read-flags.js";
import type { Surroundings } from "../surroundings.js";

/** An image on its way through the command: always a stream, and also a view once it has had to be loaded. */
export interface Picture {
  readonly rows: RowStream;
  readonly view?: View;
}

export interface Reading {
  readonly registry: Registry;
  readonly flags: ReadFlags;
  readonly readSettings?: object;
  readonly atLeast?: Size;
}

export const pictureOf = (view: View): Picture => ({ rows: rowsOf(view), view });

/** The whole picture in memory. `why` names what needs that, for the error. */
export async function loaded({ rows, view }: Picture, why: string, { maxMemory }: ReadFlags): Promise<View> {
  try {
    return view ?? (await collectRows(rows, { limits: { maxMemory } }));
  } catch (error) {
    // The reader's own errors have a cause, and already name the file.
    if (!(error instanceof GilError) || error.code !== "LIMIT" || error.cause) throw error;
    throw new GilError("LIMIT", `${why} cannot work on a few rows at a time. ${error.message}`);
  }
}

async function oriented(rows: RowStream, path: string, flags: ReadFlags): Promise<Picture> {
  const [UPRIGHT, MIRRORED] = [1, 2];
  const { orientation = UPRIGHT } = rows.info.metadata ?? {};
  if (!flags.orient || orientation === UPRIGHT) return { rows };
  if (orientation === MIRRORED) return { rows: await mapRows(rows, upright) };
  return pictureOf(
    upright(await loaded({ rows }, `${path}: Turning it upright, which --no-orient leaves out,`, flags)),
  );
}

/** Opens a file for `use`, and closes it afterwards. A palette is kept, so that it survives steps that only move pixels. */
export async function withPicture<T>(
  path: string,
  { registry, flags, readSettings, atLeast }: Reading,
  { signal, warn, progress }: Surroundings,
  use: (picture: Picture, stored: ImageInfo) => Promise<T>,
): Promise<T> {
  const options = { ...readSettings, ...openOptions(flags, warn), signal, atLeast, indexed: true };
  const reader = await openReader(inputOf(path), registry, {
    ...options,
    onProgress: (done) => progress("reading", done),
  });
  try {
    return await use(await oriented(reader, path, flags), reader.info);
  } finally {
    await reader.close();
  }
}
