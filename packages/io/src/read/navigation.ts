// The moves that only `openReader` makes. They are not methods, so that a bundle with only `readImage` goes without them.
import { overLimit, unsupported } from "@gil-ts/codec";
import type { Reader } from "@gil-ts/core";
import type { StoredRows } from "./stored-rows.js";

/** Whether row `y` can still be reached. */
export const reaches = (rows: StoredRows, y: number): boolean => y >= rows.nextRow || rows.device.seek !== undefined;

/** Goes on to the next page, by opening the file again if the Reader has no better way. */
export async function turnPage(rows: StoredRows): Promise<void> {
  const { reader, call } = rows;
  const { maxPages } = call.limits;
  if (rows.page + 1 >= maxPages) throw overLimit(`The file has ${rows.info.pageCount} pages`, "maxPages", maxPages);
  rows.page++;
  rows.lostFrom = Infinity;
  if (!reader?.nextPage || rows.failed) {
    if (!rows.device.seek) throw unsupported("Its next page can be read only from an input that can seek.");
    return void (await rows.reopen());
  }
  rows.metadataBytes = 0;
  rows.releaseMemory();
  const next = await rows.inPlugin(async () => (await reader.nextPage?.()) as Reader);
  rows.reader = next;
  const counted = call.memory;
  await rows.inPlugin(async () => {
    await reader.close?.();
    // The old Reader's memory has been released already, so what its `close` releases again is counted back.
    call.reserve(Math.max(0, counted - call.memory));
  });
  rows.start(next);
}
