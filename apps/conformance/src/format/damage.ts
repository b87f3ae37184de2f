import { type Decoder, type FormatTag, GilError, type Reader } from "@gil-ts/core";
import { readImage } from "@gil-ts/io";
import { attempt, during, ensure, ensureRefused, hasCode } from "../case.js";
import { ensureSamePixels } from "../compare.js";
import { randomNumbers } from "../pictures.js";
import { type Conditions, decode, readAll, storedBytes, withReader } from "./direct.js";
import { FIRST_BYTES, type ForEachFile } from "./subject.js";

const MIB = 2 ** 20;
/** The bytes at each end of a file, where formats keep their headers and directories. */
const EDGE = 48;
const RANDOM_MUTATIONS = 24;
/** A large file takes long to read, so it gets only every so many mutations. */
const LARGE_FILE = { bytes: 2 ** 15, thinning: 7 };
/** What a Reader of a mutated file may count against the limit, and how far it may then go without counting. */
const MUTANT_MEMORY = { counted: 64 * MIB, uncounted: 192 * MIB };

const isGilError = (error: unknown) => error instanceof GilError;

function cutsOf({ length }: Uint8Array): number[] {
  const shares = [0.1, 0.3, 0.5, 0.7, 0.9].map((share) => Math.floor(share * length));
  const cuts = [1, 3, 8, 13, 21, 34, 55, ...shares, length - 21, length - 9, length - 2, length - 1];
  return [...new Set(cuts)].filter((cut) => cut > 0 && cut < length);
}

function mutationsOf(bytes: Uint8Array): [position: number, value: number][] {
  const random = randomNumbers(bytes.length);
  const below = (end: number) => Math.floor(random() * end);
  const header = Array.from(bytes.subarray(0, EDGE), (byte, at): [number, number] => [at, byte === 0 ? 0x7f : 0]);
  const others = Array.from({ length: RANDOM_MUTATIONS }, (_, index): [number, number] => {
    const fromEdge = below(Math.min(4 * EDGE, bytes.length));
    return [[below(bytes.length), fromEdge, bytes.length - 1 - fromEdge][index % 3], below(256)];
  });
  const thinning = bytes.length > LARGE_FILE.bytes ? LARGE_FILE.thinning : 1;
  return [...header, ...others].filter((_, index) => index % thinning === 0);
}

async function ensureSurvives(decoder: Decoder, mutant: Uint8Array): Promise<void> {
  const before = process.memoryUsage().arrayBuffers;
  const read = (stale: number) => (reader: Reader) => {
    const taken = process.memoryUsage().arrayBuffers - before;
    const { counted, uncounted } = MUTANT_MEMORY;
    ensure(taken < counted + uncounted, "memory to come from context.allocate", `${Math.round(taken / MIB)} MiB more`);
    // io refuses an impossible size before it asks for rows, and a vast one would only make the case slow.
    const { width, height } = reader.info;
    const possible = [width, height].every((side) => Number.isInteger(side) && side > 0 && side < 2 ** 31);
    return possible && storedBytes(reader) <= 4 * MIB ? readAll(reader, { stale }) : undefined;
  };
  const conditions = { maxMemory: MUTANT_MEMORY.counted };
  const outcome = await attempt(() => withReader(decoder, mutant, conditions, read(0)));
  if ("error" in outcome) return ensure(isGilError(outcome.error), "a GilError or an image", outcome.error);
  const again = outcome.value && (await withReader(decoder, mutant, conditions, read(0xff)));
  await during("a second read, into memory that held other pixels", () => {
    if (again && outcome.value) ensureSamePixels(again, outcome.value);
  });
}

/** Whatever goes wrong, a Reader gives the right error or the right pixels, and the next read is sound. */
export function damageChecks(tag: FormatTag, decoder: Decoder, forEachFile: ForEachFile) {
  type Trial = (
    bytes: Uint8Array,
    how: Conditions,
    expected: string,
    fits: (error: unknown) => boolean,
  ) => Promise<void>;

  const trials = (check: (bytes: Uint8Array, trial: Trial) => Promise<void>) =>
    forEachFile(async (bytes) => {
      const whole = await decode(decoder, bytes);
      await check(bytes, async (given, how, expected, fits) => {
        const outcome = await attempt(() => decode(decoder, given, how));
        if ("error" in outcome) ensure(fits(outcome.error), expected, outcome.error);
        else await during(`in place of ${expected}, an image`, () => ensureSamePixels(outcome.value, whole));
      });
      await during("the next read", async () => ensureSamePixels(await decode(decoder, bytes), whole));
    });

  return {
    "truncated files": trials(async (bytes, trial) => {
      for (const cut of cutsOf(bytes)) {
        for (const seekable of [true, false]) {
          await during(`cut to ${cut} of ${bytes.length} bytes, ${seekable ? "with" : "without"} seeking`, () =>
            trial(bytes.subarray(0, cut), { seekable }, "a GilError", isGilError),
          );
        }
      }
    }),

    "mutated files": trials(async (bytes) => {
      for (const [position, value] of mutationsOf(bytes)) {
        const mutant = Uint8Array.from(bytes);
        mutant[position] = value;
        // No Reader is given a file that its tag does not claim.
        await during(`byte ${position} set to ${value}`, async () => {
          if (tag.detect(mutant.subarray(0, FIRST_BYTES))) await ensureSurvives(decoder, mutant);
        });
      }
    }),

    "a failing input device": trials(async (bytes, trial) => {
      const error = new GilError("IO", "The device failed.");
      for (const after of [0, 10, bytes.length >> 1, bytes.length - 1]) {
        await during(`failing after ${after} bytes`, () =>
          trial(bytes, { fail: { after, error } }, "the device's error", (thrown) => hasCode(thrown, "IO")),
        );
      }
    }),

    "limits on reading": trials(async (bytes, trial) => {
      for (const maxMemory of [0, 1000, 100_000]) {
        await during(`a maxMemory of ${maxMemory}`, () =>
          trial(bytes, { maxMemory }, "the error LIMIT", (error) => hasCode(error, "LIMIT")),
        );
      }
      await during("a maxPixels of 0", () =>
        ensureRefused("LIMIT", () => readImage(bytes, tag, { limits: { maxPixels: 0 } })),
      );
    }),

    "cancelling a read": trials(async (bytes, trial) => {
      const reason = new Error("Cancelled.");
      // io puts the signal's reason in place of any error, so all that matters is that no wrong pixels come out.
      await trial(bytes, { signal: AbortSignal.abort(reason) }, "an error", () => true);
      const controller = new AbortController();
      const options = { signal: controller.signal, onProgress: () => controller.abort(reason) };
      const outcome = await attempt(() => readImage(bytes, tag, options));
      const got = "error" in outcome ? outcome.error : "an image";
      ensure(got === reason, "the signal's reason", got);
    }),
  };
}
