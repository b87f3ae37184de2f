import type { InputDevice, ReadContext, Reader } from "@gil-ts/core";
import type { TiffDetails } from "./layout.js";
import { openContents, openPage } from "./page.js";
import { type ChooseDecompressor, readerOfPage } from "./page-reader.js";

/** The one Reader of TIFF. Backends differ only in what `choose` gives. */
export async function openTiffReader(
  device: InputDevice,
  context: ReadContext,
  choose: ChooseDecompressor,
): Promise<Reader<TiffDetails>> {
  const contents = await openContents(device, context);
  const readerAt = async (index: number): Promise<Reader<TiffDetails>> => ({
    ...readerOfPage(await openPage(contents, index), choose),
    nextPage() {
      contents.file.turnPage();
      return readerAt(index + 1);
    },
  });
  return readerAt(context.page);
}
