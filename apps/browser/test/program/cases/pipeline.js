import { createGil } from "@gil-ts/pipeline";
import { png } from "@gil-ts/png";

const gil = createGil([png]);

export default {
  async "writes a stream"({ picture }) {
    return new Uint8Array(await new Response(gil(picture).flop().flop().toStream("png")).arrayBuffer());
  },
};
