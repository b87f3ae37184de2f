// The checks of what a plan says about pixel formats, sizes and metadata.
import { convertedMetadata, GilError, type Header, type Metadata, type View } from "@gil-ts/core";
import { attempt, during, ensure } from "../case.js";
import { sizeOf } from "../compare.js";
import { streamed } from "./streamed.js";
import { type Check, planCheck, type Subject } from "./subject.js";

/** Its two sides differ, so that it shows whether a turn has swapped them. */
const DENSITY = { x: 72, y: 300 };

const metadataText = (metadata: Metadata = {}) =>
  JSON.stringify(
    Object.entries(metadata)
      .filter(([, value]) => value !== undefined)
      .sort(([a], [b]) => a.localeCompare(b)),
  );

function ensureHeader(result: Header, declared: Header): void {
  ensure(sizeOf(result) === sizeOf(declared), `${sizeOf(declared)} pixels`, sizeOf(result));
  const [got, wanted] = [result.pixelFormat, declared.pixelFormat];
  ensure(got.id === wanted.id, `${wanted.name} pixels`, got.name);
  const [kept, promised] = [result, declared].map(({ metadata }) => metadataText(metadata));
  ensure(kept === promised, `the metadata ${promised}`, kept);
}

async function checkHeader({ operation, values }: Subject, picture: View): Promise<void> {
  const planning = await attempt(() => operation.plan?.(picture, values()));
  if ("error" in planning && !(planning.error instanceof GilError)) throw planning.error;
  const plan = "value" in planning ? planning.value : undefined;
  if (!plan?.header) return;
  const { header } = plan;
  if (plan.needs === "row") ensure(header.height === picture.height, `${picture.height} rows`, header.height);
  // `apply` makes its result from the header, so only the stage's own rows can contradict that.
  else if (plan.needs !== "view" && header.width * header.height > 0)
    streamed(plan.stage(), header, picture, picture.height);
  ensureHeader(await operation.apply(picture, values()), header);
}

export const headerChecks: Record<string, Check> = {
  header: planCheck(
    (plan) => plan.header !== undefined && plan,
    async (subject, picture) => {
      const whole = picture.withMetadata({ density: DENSITY, ...subject.metadata });
      for (const part of [whole, whole.subimage(0, 0, 2, 9), whole.subimage(0, 0, 1, 1)])
        await during(sizeOf(part), () => checkHeader(subject, part));
    },
  ),

  prefers: planCheck(
    (plan, { pixelFormat }) => (plan.prefers ?? pixelFormat).id !== pixelFormat.id && plan,
    async ({ operation, values, metadata }, { pixelFormat, width, height }, { prefers = pixelFormat }) => {
      ensure(operation.accepts(prefers), `it to accept the ${prefers.name} that it prefers`, "a refusal");
      const converted = convertedMetadata(metadata, pixelFormat, prefers);
      const next = operation.plan?.({ pixelFormat: prefers, width, height, metadata: converted }, values()).prefers;
      ensure(!next || next.id === prefers.id, `no other preference once it has ${prefers.name}`, next?.name);
    },
  ),
};
