import { type Context, imageBytes, type OutputDevice, type Writer, type WriterHeader } from "@gil-ts/core";
import { Chain, CLASSIC_BYTES } from "./chain.js";
import { PageWriter } from "./page-writer.js";
import { planPage, type Settings } from "./plan.js";

/** LZW can make noise half as large again. */
const WORST_GROWTH = 1.5;

/** Whether several pages like the first might pass 4 GiB. */
function mayNeedBigTiff({ pixelFormat, width, height, pageCount = 1 }: WriterHeader): boolean {
  return pageCount > 1 && WORST_GROWTH * pageCount * imageBytes(pixelFormat, width, height) >= CLASSIC_BYTES;
}

export async function openTiffWriter(
  device: OutputDevice,
  header: WriterHeader,
  settings: Settings,
  context: Context,
): Promise<Writer> {
  // A device that cannot seek gets the header with the first page, so the choice cannot wait for the rest.
  const chain = new Chain(device, settings.bigTiff || (!device.seek && mayNeedBigTiff(header)), context);
  async function startPage(next: WriterHeader): Promise<PageWriter> {
    const started = new PageWriter(chain.output, planPage(next, settings), context);
    await chain.startPage(started.fields);
    return started;
  }
  let page = await startPage(header);

  return {
    writeRows: (rows) => page.writeRows(rows),
    async nextPage(next) {
      await chain.endPage(await page.finish(), false);
      page = await startPage(next);
    },
    finish: async () => chain.endPage(await page.finish(), true),
  };
}
