import type { OutputDevice } from "@gil-ts/core";

/** The same device, which also tells `onGrowth` the length of the file so far. */
export function measuredOutput(device: OutputDevice, onGrowth: (size: number) => void): OutputDevice {
  let [position, size] = [0, 0];
  const seek = async (to: number) => {
    position = to;
    await device.seek?.(to);
  };
  return {
    async write(bytes) {
      await device.write(bytes);
      position += bytes.length;
      size = Math.max(size, position);
      onGrowth(size);
    },
    flush: () => device.flush(),
    ...(device.seek && { seek }),
  };
}
