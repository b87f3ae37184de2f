import type { InputDevice, OutputDevice } from "@gil-ts/core";
import { type Case, casesOf, during, ensure, NotChecked } from "../case.js";
import { randomNumbers } from "../pictures.js";

const LENGTH = 70_001;

function randomBytes(length: number): Uint8Array<ArrayBuffer> {
  const random = randomNumbers(length);
  return Uint8Array.from({ length }, () => random() * 256);
}

function ensureSameBytes(actual: Uint8Array, expected: Uint8Array): void {
  ensure(actual.length === expected.length, `${expected.length} bytes`, actual.length);
  const at = expected.findIndex((byte, index) => byte !== actual[index]);
  ensure(at < 0, `${expected[at]} at byte ${at}`, actual[at]);
}

/** Up to `length` bytes, through a buffer of `step` that sits inside a larger one. */
async function take(device: InputDevice, length: number, step: number): Promise<Uint8Array> {
  const [taken, room] = [new Uint8Array(length), new Uint8Array(step + 2)];
  for (let total = 0; total < length; ) {
    const into = room.subarray(1, 1 + Math.min(step, length - total));
    room.fill(0xa5);
    const count = await device.read(into);
    ensure(Number.isInteger(count) && count >= 0 && count <= into.length, `a count of 0 to ${into.length}`, count);
    ensure(room[0] === 0xa5 && room[into.length + 1] === 0xa5, "read to stay inside its buffer", "changes around it");
    if (count === 0) return taken.subarray(0, total);
    taken.set(into.subarray(0, count), total);
    total += count;
  }
  return taken;
}

function seekOf(device: InputDevice | OutputDevice): (position: number) => Promise<void> {
  if (!device.seek) throw new NotChecked("The device cannot seek.");
  return device.seek.bind(device);
}

/** `makeDevice` gives a new device that reads the given bytes. */
export function inputDeviceCases(
  makeDevice: (bytes: Uint8Array<ArrayBuffer>) => InputDevice | Promise<InputDevice>,
): Case[] {
  return casesOf("InputDevice", {
    async "reading to the end"() {
      for (const [length, step] of [
        [0, 16],
        [50, 1],
        [LENGTH, 1000],
        [LENGTH, 2 * LENGTH],
      ]) {
        await during(`${length} bytes, ${step} at a time`, async () => {
          const bytes = randomBytes(length);
          const device = await makeDevice(bytes.slice());
          ensureSameBytes(await take(device, length + 1, step), bytes);
          const count = await device.read(new Uint8Array(1));
          ensure(count === 0, "0 again after the end", count);
          ensure((device.size ?? length) === length, `a size of ${length}`, device.size);
        });
      }
    },

    async seeking() {
      const bytes = randomBytes(LENGTH);
      const device = await makeDevice(bytes.slice());
      const seek = seekOf(device);
      for (const position of [40_000, 3, LENGTH - 5, LENGTH, LENGTH + 100, 0]) {
        await during(`at ${position}`, async () => {
          await seek(position);
          ensureSameBytes(await take(device, 100, 64), bytes.subarray(position, position + 100));
        });
      }
    },
  });
}

export interface OutputUnderTest {
  readonly device: OutputDevice;
  /** All that has reached the destination. It is called after `flush`. */
  bytes(): Uint8Array | Promise<Uint8Array>;
}

/** `make` gives a new, empty device each time. */
export function outputDeviceCases(make: () => OutputUnderTest | Promise<OutputUnderTest>): Case[] {
  async function ensureFlushed(output: OutputUnderTest, expected: Uint8Array): Promise<void> {
    await output.device.flush();
    ensureSameBytes(await output.bytes(), expected);
  }

  return casesOf("OutputDevice", {
    async "writing from a buffer that is reused"() {
      const [output, bytes, room] = [await make(), randomBytes(LENGTH), new Uint8Array(LENGTH + 1)];
      for (let at = 0, step = 1; at < LENGTH; at += step, step *= 5) {
        const part = bytes.subarray(at, at + step);
        room.set(part, 1);
        await output.device.write(room.subarray(1, 1 + part.length));
        room.fill(0);
      }
      await ensureFlushed(output, bytes);
    },

    async seeking() {
      const output = await make();
      const seek = seekOf(output.device);
      await output.device.write(Uint8Array.of(1, 2, 3, 4));
      await seek(1);
      await output.device.write(Uint8Array.of(5));
      await output.device.write(Uint8Array.of(6));
      await seek(6);
      await output.device.write(Uint8Array.of(7));
      await ensureFlushed(output, Uint8Array.of(1, 5, 6, 4, 0, 0, 7));
    },
  });
}
