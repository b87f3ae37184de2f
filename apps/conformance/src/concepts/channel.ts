import { type Channel, convertChannel, createImage, float64, gray, invertChannel, sampleFormat } from "@gil-ts/core";
import { type Case, casesOf, ensure } from "../case.js";

export function channelCases(channel: Channel): Case[] {
  const { name, min, max, integer, sampleType, bits } = channel;
  const values = [0, 0.1, 0.5, 0.77, 1]
    .map((share) => min + share * (max - min))
    .map((v) => (integer ? Math.round(v) : v));
  // A float32 keeps 24 bits.
  const slack = integer ? 0 : Math.max(Math.abs(min), Math.abs(max)) * 2 ** -22;
  const ensureNear = (got: number, expected: number, what: string) =>
    ensure(Math.abs(got - expected) <= slack, `${expected} ${what}`, got);
  const stored = (value: number) => {
    const image = createImage(sampleFormat(gray, channel), 1, 1);
    image.set(0, 0, { gray: value });
    return image.at(0, 0).gray;
  };

  return casesOf(name, {
    declaration() {
      ensure(Number.isFinite(min) && Number.isFinite(max) && min < max, "finite bounds, min below max", [min, max]);
      ensure(integer !== sampleType.startsWith("float"), `integer to match ${sampleType}`, integer);
      ensure(!integer || max - min < 2 ** bits, `a range that fits in ${bits} bits`, [min, max]);
    },

    storage() {
      for (const value of values) ensureNear(stored(value), value, "to be stored");
      if (!integer) return;
      ensureNear(stored(max + 1), max, "from a value above the range");
      ensureNear(stored(min - 1), min, "from a value below the range");
    },

    conversion() {
      ensureNear(convertChannel(0, float64, channel), min, "from 0");
      ensureNear(convertChannel(1, float64, channel), max, "from 1");
      ensureNear(invertChannel(min, channel), max, "from inverting the minimum");
      for (const value of values)
        ensureNear(
          convertChannel(convertChannel(value, channel, float64), float64, channel),
          value,
          "back from float64",
        );
    },
  });
}
