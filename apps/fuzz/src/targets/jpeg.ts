import { cmyk8, gray8, type PixelFormat, rgb8 } from "@gil-ts/core";
import { encodeView } from "@gil-ts/io";
import { jpeg } from "@gil-ts/jpeg";
import { getField, mutateBytes, mutateField, mutateList, setField, splice } from "../mutations.js";
import { bySharp, picture, written } from "../pictures.js";
import type { Random } from "../random.js";
import { reading } from "../reading.js";
import type { Target } from "../target.js";
import { mutateTiff } from "../tiff-mutations.js";

export const [SOF0, SOF2, DHT, RST0, SOS, DNL, DRI, APP1] = [0xc0, 0xc2, 0xc4, 0xd0, 0xda, 0xdc, 0xdd, 0xe1];
const NOTHING = Buffer.alloc(0);

export interface Segment {
  readonly marker: number;
  readonly data: Buffer;
  /** The entropy-coded bytes that follow a scan's header. */
  readonly coded?: Buffer;
}

export const isFrame = ({ marker }: Segment) => marker >= SOF0 && marker <= SOF2;
const endsScan = (file: Buffer, at: number) =>
  file[at] === 0xff && file[at + 1] !== 0 && (file[at + 1] & 0xf8) !== RST0;

export function segmentsOf(file: Buffer): Segment[] {
  const segments: Segment[] = [];
  for (let at = 2; file[at] === 0xff && at + 4 <= file.length; ) {
    const [marker, end] = [file[at + 1], at + 2 + getField(file, [at + 2, 2])];
    const data = file.subarray(at + 4, end);
    at = end;
    if (marker === SOS) while (at < file.length && !endsScan(file, at)) at++;
    segments.push({ marker, data, coded: file.subarray(end, at) });
  }
  return segments;
}

export function jpegFile(segments: readonly Segment[]): Buffer {
  const parts = segments.flatMap(({ marker, data, coded = NOTHING }) => [
    setField(Buffer.of(0xff, marker, 0, 0), [2, 2], data.length + 2),
    data,
    coded,
  ]);
  return Buffer.concat([Buffer.of(0xff, 0xd8), ...parts, Buffer.of(0xff, 0xd9)]);
}

/** 4×3 copies of one block, with a restart marker between each two. */
async function withRestarts(pixelFormat: PixelFormat, progressive: boolean): Promise<Buffer> {
  const block = await encodeView(picture(pixelFormat, 8, 8) as never, jpeg, { subsampling: "4:4:4", progressive });
  const segments = segmentsOf(Buffer.from(block)).map((segment) => {
    const { marker, data, coded = NOTHING } = segment;
    if (isFrame(segment)) setField(setField(data, [1, 2], 24), [3, 2], 32);
    if (marker !== SOS) return segment;
    const copies = Array.from({ length: 11 }, (_, index) => [Buffer.of(0xff, RST0 + (index % 8)), coded]);
    return { marker, data, coded: Buffer.concat([coded, ...copies.flat()]) };
  });
  return jpegFile([{ marker: DRI, data: Buffer.of(0, 1) }, ...segments]);
}

function mutateSegment(segment: Segment, random: Random): Segment {
  const { marker, data, coded = NOTHING } = segment;
  const anyByte = (within = data.length) => ({ data: mutateField(data, [random.below(within), 1], random) });
  const choices: (() => Partial<Segment>)[] = [anyByte, () => ({ data: mutateBytes(data, random) })];
  if (isFrame(segment)) {
    const sampling = 0x11 + 0x10 * random.below(4) + random.below(4);
    choices.push(
      () => ({ data: mutateField(data, [random.pick([1, 3]), 2], random) }),
      () => ({ data: setField(data, [7 + 3 * random.below(data[5] ?? 0), 1], sampling) }),
      () => ({ marker: SOF0 + random.below(random.pick([3, 16])) }),
    );
  } else if (marker === SOS) {
    const stray = Buffer.of(0xff, random.pick([RST0 + random.below(8), 0xff, random.below(256)]));
    choices.push(
      () => ({ coded: mutateBytes(coded, random) }),
      () => ({ coded: splice(coded, random.below(coded.length), random.below(3), stray) }),
    );
  } else if (marker === DHT) {
    choices.push(() => anyByte(17));
  } else if (marker === APP1) {
    choices.push(() => ({ data: Buffer.concat([data.subarray(0, 6), mutateTiff(data.subarray(6), random)]) }));
  }
  return { ...segment, ...random.pick(choices)() };
}

export const jpegTarget: Target = {
  name: "jpeg",
  ...reading({ tag: jpeg }),
  seeds: async (step) => [
    ...(await written(jpeg, step, [{}, { subsampling: "4:2:2", optimize: true, quality: 100 }, { progressive: true }])),
    ...(await Promise.all(
      [gray8, rgb8, cmyk8].flatMap((each) => [withRestarts(each, false), withRestarts(each, true)]),
    )),
    await bySharp().jpeg({ mozjpeg: true }).toBuffer(),
    await bySharp().jpeg({ quality: 1, chromaSubsampling: "4:4:4" }).withIccProfile("p3").toBuffer(),
    await bySharp().toColourspace("cmyk").jpeg({ progressive: true }).toBuffer(),
  ],
  mutate(file, random, donor) {
    const segments = segmentsOf(file);
    if (segments.length === 0 || random.oneIn(8)) return mutateBytes(file, random);
    if (random.oneIn(5)) {
      const extra = [DRI, DNL].map((marker) => ({ marker, data: Buffer.of(0, random.below(24)) }));
      mutateList(segments, [...segmentsOf(donor), ...extra], random);
    } else {
      const index = random.oneIn(4) ? Math.max(0, segments.findIndex(isFrame)) : random.below(segments.length);
      segments[index] = mutateSegment(segments[index], random);
    }
    return jpegFile(segments);
  },
};
