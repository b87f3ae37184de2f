import { GilError, type InputDevice, type OutputDevice } from "@gil-ts/core";
import type { Call } from "../call.js";
import { type AbortableInput, abortableRead } from "./opened.js";

/** How much of a file `detect` sees. */
const FIRST_BYTES = 4096;

/** The device as a plugin gets it, with the first bytes already read for detection and put back. */
export async function guardInput(
  device: AbortableInput,
  call: Call,
): Promise<{ device: InputDevice; firstBytes: Uint8Array }> {
  let devicePosition = 0;
  const readDevice = async (into: Uint8Array) => {
    await call.pause();
    const count = await call.onDevice((signal) => device[abortableRead]?.(into, signal) ?? device.read(into));
    if (!Number.isInteger(count) || count < 0 || count > into.length) {
      throw new GilError("IO", `The device says that it read ${count} bytes into room for ${into.length}.`);
    }
    devicePosition += count;
    return count;
  };

  const start = new Uint8Array(FIRST_BYTES);
  while (devicePosition < FIRST_BYTES && (await readDevice(start.subarray(devicePosition))) > 0);
  const firstBytes = start.subarray(0, devicePosition);

  let position = 0;
  const read = async (into: Uint8Array) => {
    let count: number;
    if (position < firstBytes.length || firstBytes.length < FIRST_BYTES || into.length === 0) {
      const part = firstBytes.subarray(position, position + into.length);
      into.set(part);
      count = part.length;
    } else if (device.seek && position >= (device.size ?? Number.MAX_SAFE_INTEGER)) {
      count = 0;
    } else {
      if (position !== devicePosition) await call.onDevice(async () => device.seek?.(position));
      devicePosition = position;
      count = await readDevice(into);
    }
    position += count;
    return count;
  };
  const seek = async (to: number) => {
    if (!Number.isInteger(to) || to < 0)
      throw new GilError("CORRUPT", `The file points to an impossible position, ${to}.`);
    position = to;
  };
  const size = firstBytes.length < FIRST_BYTES ? firstBytes.length : device.size;
  return { device: { read, size, ...(device.seek && { seek }) }, firstBytes };
}

/** The device as a plugin gets it. */
export function guardOutput(device: OutputDevice, call: Call): OutputDevice {
  return {
    async write(bytes) {
      await call.pause();
      if (bytes.length > 0) await call.onDevice(() => device.write(bytes));
    },
    flush: () => call.onDevice(() => device.flush()),
    ...(device.seek && { seek: (to: number) => call.onDevice(async () => device.seek?.(to)) }),
  };
}
