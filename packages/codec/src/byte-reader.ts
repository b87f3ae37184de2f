import { GilError } from "@gil-ts/core";
import { truncated } from "./errors.js";
import { FIRST_READ, ForwardReader } from "./forward-reader.js";

/**
 * Buffered reads from a device. Calls must not overlap. For byte-by-byte work, await `fill`, scan `buffered` without
 * waiting, and `advance` past what was used.
 */
export class ByteReader extends ForwardReader {
  /** Fills `into`, or as much of it as the file has left, and says how much that was. */
  async readUpTo(into: Uint8Array): Promise<number> {
    let done = 0;
    while (done < into.length) {
      let got: number;
      if (this.start === this.end && into.length - done >= this.readSize) {
        this.start = this.end = 0;
        got = await this.device.read(into.subarray(done));
        this.devicePosition += got;
      } else {
        if (this.start === this.end) await this.fill();
        got = Math.min(into.length - done, this.end - this.start);
        into.set(this.buffered.subarray(0, got), done);
        this.start += got;
      }
      if (got === 0) break;
      done += got;
    }
    return done;
  }

  /** Fills `into`. Throws TRUNCATED, after storing what there was, if the file ends first. */
  async read(into: Uint8Array): Promise<void> {
    if ((await this.readUpTo(into)) < into.length) throw truncated();
  }

  /** Going past the end is no error, but the next read finds nothing. */
  skip(count: number): Promise<void> {
    return this.seek(this.position + count);
  }

  /** Goes forward on any device, and back on one that can seek. */
  async seek(position: number): Promise<void> {
    const ahead = () => position - this.position;
    if (ahead() >= -this.start && position <= this.devicePosition) return this.advance(ahead());
    if (this.device.seek) {
      await this.device.seek(position);
      this.start = this.end = 0;
      this.devicePosition = position;
      this.readSize = FIRST_READ;
      return;
    }
    if (ahead() < 0) throw new GilError("IO", "The input cannot seek, and the file must be read out of order.");
    while (ahead() > 0 && (await this.fill())) this.advance(Math.min(ahead(), this.end - this.start));
  }
}
