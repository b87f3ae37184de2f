import { type Field, getField, mutateBytes, mutateField, setField } from "./mutations.js";
import type { Random } from "./random.js";

const LINK_TAGS = [330, 34665, 34853, 40965];
const TYPE_BYTES = [1, 1, 1, 2, 4, 4, 1, 1, 2, 4, 4, 4, 4, 4, 1, 1, 8, 8, 8];
/** The tags that change how a page is read, with values that mean something. */
const MEANINGFUL: Readonly<Record<number, readonly number[]>> = {
  254: [0, 1],
  258: [1, 2, 3, 4, 8, 12, 16, 24, 32, 64],
  259: [1, 2, 3, 4, 5, 6, 7, 8, 32773, 32809],
  262: [0, 1, 2, 3, 5, 6, 32803],
  266: [2],
  274: [2, 5, 6, 8],
  277: [1, 2, 3, 4, 5, 9],
  278: [1, 2, 3, 7],
  284: [1, 2],
  292: [1, 2, 4, 5],
  317: [1, 2, 3],
  322: [1, 7, 16, 48],
  323: [1, 7, 16, 48],
  330: [8],
  332: [1, 2],
  338: [0, 1, 2],
  339: [1, 2, 3],
  515: [1, 2],
  530: [1, 2, 4],
  34665: [8],
};

interface Entry {
  readonly tag: Field;
  readonly type: Field;
  readonly count: Field;
  readonly offset: Field;
  readonly values: readonly Field[];
}

/** The entries and links of the directories that can still be reached. Of 64-bit numbers, only the low half. */
function survey(file: Buffer, little: boolean) {
  const get = (field: Field) => getField(file, field, little);
  const word = get([2, 2]) === 43 ? 8 : 4;
  const low = (at: number, bytes: number): Field => (bytes === 8 ? [little ? at : at + 4, 4] : [at, bytes as Field[1]]);
  const [countBytes, step] = word === 8 ? [8, 20] : [2, 12];
  const links = [low(word, word)];
  const starts: number[] = [];
  const counts: Field[] = [];
  const entries: Entry[] = [];
  for (const link of links) {
    const start = get(link);
    if (start === 0 || starts.includes(start) || starts.length === 8) continue;
    starts.push(start);
    counts.push(low(start, countBytes));
    const end = start + countBytes + step * Math.min(64, get(low(start, countBytes)));
    for (let at = start + countBytes; at < end; at += step) {
      const [count, offset] = [low(at + 4, word), low(at + 4 + word, word)];
      const size = TYPE_BYTES[get([at + 2, 2])] ?? 1;
      const first = size * get(count) > word ? get(offset) : at + 4 + word;
      const values = Array.from({ length: Math.min(16, get(count)) || 1 }, (_, nth) => low(first + nth * size, size));
      entries.push({ tag: [at, 2], type: [at + 2, 2], count, offset, values });
      if (LINK_TAGS.includes(get([at, 2]))) links.push(values[0]);
    }
    links.push(low(end, word));
  }
  return { links, starts, counts, entries };
}

/** For anything with TIFF's structure: EXIF and most RAW files too. */
export function mutateTiff(file: Buffer, random: Random): Buffer {
  const little = file[0] === 0x49;
  const { links, starts, counts, entries } = survey(file, little);
  if (entries.length === 0) return mutateBytes(file, random);
  const entry = random.pick(entries);
  const get = (field: Field) => getField(file, field, little);
  const set = (field: Field, value: number) => setField(file, field, value, little);
  const mutate = (field: Field) => mutateField(file, field, random, little);

  function setMeaningful(): Buffer {
    const tag = Number(random.pick(Object.keys(MEANINGFUL)));
    const chosen = entries.find((each) => get(each.tag) === tag) ?? entry;
    const value = random.pick(MEANINGFUL[tag]);
    for (const field of chosen.values) set(field, value);
    return set(chosen.tag, tag);
  }

  function damageData(): Buffer {
    const offsets = entries.find((each) => [273, 324, 347, 513].includes(get(each.tag)));
    const start = offsets ? get(random.pick(offsets.values)) : 0;
    return mutate([start + random.below(random.pick([8, 64, 512])), 1]);
  }

  return random.pick([
    setMeaningful,
    setMeaningful,
    damageData,
    damageData,
    () => mutate(random.pick(entry.values)),
    () => mutate(random.pick(entry.values)),
    () => mutate(random.pick([entry.tag, entry.count, entry.offset])),
    () => set(entry.type, random.below(TYPE_BYTES.length + 1)),
    () => (random.oneIn(2) ? set(random.pick(links), random.pick(starts)) : mutate(random.pick([...links, ...counts]))),
    () => mutateBytes(file, random),
  ])();
}
