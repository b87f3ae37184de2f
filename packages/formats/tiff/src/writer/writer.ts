import { ByteWriter, memoryOutput } from "@gil-ts/codec";
import type { Context, OutputDevice, Writer, WriterHeader } from "@gil-ts/core";
import type { Field } from "../directory-bytes.js";
import { chainOf, HEADER_BYTES } from "./directory.js";
import { PageWriter } from "./page-writer.js";
import { planPage, type Settings } from "./plan.js";

/** Pixels come first and directories last, and then the header is filled in. A device that cannot seek gets it all at the end. */
export async function openTiffWriter(
  device: OutputDevice,
  header: WriterHeader,
  settings: Settings,
  context: Context,
): Promise<Writer> {
  const buffer = device.seek ? undefined : memoryOutput(context);
  const output = new ByteWriter(buffer ?? device);
  const pages: Field[][] = [];
  let page = new PageWriter(output, planPage(header, settings), context);
  await output.write(new Uint8Array(HEADER_BYTES));

  return {
    writeRows: (rows) => page.writeRows(rows),
    async nextPage(next) {
      pages.push(await page.finish());
      page = new PageWriter(output, planPage(next, settings), context);
    },
    async finish() {
      pages.push(await page.finish());
      await output.write(new Uint8Array(output.position % 2));
      const chain = chainOf(pages, output.position, settings.bigTiff);
      for (const directory of chain.directories) await output.write(directory);
      await output.seek(0);
      await output.write(chain.header);
      await output.flush();
      await buffer?.copyTo(device);
    },
  };
}
