import type { InputDevice, ReadContext, Reader } from "@gil-ts/core";
import type { TiffDetails } from "./layout.js";
import { openPage } from "./page.js";
import { type ChooseDecompressor, readerOfPage } from "./page-reader.js";

/** The one Reader of TIFF. Backends differ only in what `choose` gives. */
export async function openTiffReader(
  device: InputDevice,
  context: ReadContext,
  choose: ChooseDecompressor,
): Promise<Reader<TiffDetails>> {
  return readerOfPage(await openPage(device, context), choose);
}
