import { createGil } from "@gil-ts/pipeline";
import { png } from "@gil-ts/png";

const gil = createGil([png]);

export default {
  async "writes a stream"({ picture }) {
    const chunks = [];
    await gil(picture)
      .flop()
      .flop()
      .toStream("png")
      .pipeTo(new WritableStream({ write: (chunk) => void chunks.push(chunk) }));
    return new Uint8Array(await new Blob(chunks).arrayBuffer());
  },
};
