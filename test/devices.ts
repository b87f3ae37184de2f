/** A device that cannot seek, has no size, and gives at most `step` bytes a read. */
export function trickle(bytes, step = 1) {
  let at = 0;
  return {
    async read(into) {
      const part = bytes.subarray(at, at + Math.min(step, into.length));
      into.set(part);
      at += part.length;
      return part.length;
    },
  };
}
