import { ByteReader, concatBytes, memoryInput } from "@gil-ts/codec";
import { crc32, deflateBytes, inflate } from "@gil-ts/codec/zlib";

export default {
  async "takes numbers"({ load }) {
    const header = await new ByteReader(memoryInput(await load("in.png"))).takeView(24);
    return [header.getUint32(16), header.getUint32(20)];
  },
  async "deflates and inflates"({ picture }) {
    const pieces = [];
    for await (const piece of inflate([await deflateBytes(picture.bytes)])) pieces.push(piece.slice());
    return crc32(concatBytes(pieces));
  },
};
