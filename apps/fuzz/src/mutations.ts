import type { Random } from "./random.js";

/** An unsigned number in a file. */
export type Field = readonly [at: number, bytes: 1 | 2 | 4];

/** A value at which code tends to take another path: small, near the old one, near a power of two or the file's end. */
export function boundary(old: number, bits: number, fileBytes: number, random: Random): number {
  const near = random.pick([-1, 0, 0, 1]);
  return random.pick([
    random.below(4),
    random.below(18),
    random.below(70),
    old + random.pick([-2, -1, 1, 2]),
    random.pick([2 * old, Math.floor(old / 2), -old]),
    old ^ (1 << random.below(bits)),
    2 ** random.below(bits + 1) + near,
    2 ** random.pick([bits - 1, bits]) + near,
    random.pick([fileBytes + near, random.below(fileBytes)]),
  ]);
}

/** 0 outside the file. */
export function getField(file: Buffer, [at, bytes]: Field, little = false): number {
  if (at + bytes > file.length) return 0;
  return little ? file.readUIntLE(at, bytes) : file.readUIntBE(at, bytes);
}

/** Keeps the low bits of `value`, and does nothing outside the file. */
export function setField(file: Buffer, [at, bytes]: Field, value: number, little = false): Buffer {
  if (at + bytes > file.length) return file;
  file[little ? "writeUIntLE" : "writeUIntBE"]((value >>> 0) % 256 ** bytes, at, bytes);
  return file;
}

export function mutateField(file: Buffer, field: Field, random: Random, little = false): Buffer {
  return setField(file, field, boundary(getField(file, field, little), 8 * field[1], file.length, random), little);
}

export function splice(file: Buffer, at: number, removed: number, added: Uint8Array = Buffer.alloc(0)): Buffer {
  return Buffer.concat([file.subarray(0, at), added, file.subarray(at + removed)]);
}

/** A change that knows no structure. */
export function mutateBytes(file: Buffer, random: Random): Buffer {
  const at = random.below(file.length);
  const length = Math.min(file.length - at, 1 + random.below(random.pick([4, 32, 512])));
  const anyField = () => mutateField(file, [at, random.pick([1, 1, 2, 4] as const)], random, random.oneIn(2));
  return random.pick([
    anyField,
    anyField,
    anyField,
    () => file.fill(random.pick([0, 0x7f, 0x80, 0xff]), at, at + length),
    () => splice(file, at, length, random.bytes(length)),
    () => splice(file, at, 0, random.bytes(length + 1)),
    () => splice(file, at, length),
    () => splice(file, random.below(file.length), length, file.subarray(at, at + length)),
    () => file.subarray(0, at),
  ])();
}

/** Drops, repeats, moves or borrows one of a file's chunks or segments. */
export function mutateList<Part>(parts: Part[], donor: readonly Part[], random: Random): void {
  const [from, to] = [random.below(parts.length), random.below(parts.length + 1)];
  random.pick([
    () => parts.splice(from, 1),
    () => parts.splice(to, 0, ...parts.slice(from, from + 1 + random.below(3))),
    () => parts.splice(to, 0, ...parts.splice(from, 1)),
    () => parts.splice(to, random.below(2), random.pick(donor)),
  ])();
}
