import { Finding } from "./findings.js";
import { Random } from "./random.js";
import type { Target } from "./target.js";

export interface Case {
  readonly file: Uint8Array;
  /** Throws what it finds. */
  run(): Promise<void>;
}

/** Gives the cases of a target by number. Each depends on its number and these arguments alone. */
export async function casesOf(target: Target, seed: number, step = 1): Promise<(index: number) => Case> {
  const seeds = await target.seeds(step);
  const digests = new Map<Uint8Array, string>();
  for (const good of new Set(seeds)) digests.set(good, await target.digest(good));

  return (index) => {
    const random = new Random(seed, index);
    const copyOfSeed = (): Buffer => Buffer.from(random.pick(seeds));
    let file = copyOfSeed();
    for (let left = random.pick([1, 1, 1, 2, 2, 3, 6]); left > 0; left--) {
      file = target.mutate(file, random, copyOfSeed());
    }

    async function readAnother(): Promise<void> {
      const good = random.pick(seeds);
      const digest = await target.digest(good).catch(String);
      if (digest !== digests.get(good)) throw new Finding(`The next read of a good file is wrong: ${digest}`);
    }
    return { file, run: () => target.exercise(file, random, readAnother) };
  };
}
