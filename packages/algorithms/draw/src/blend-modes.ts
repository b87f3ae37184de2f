// The separable blend modes of CSS Compositing and Blending Level 1.

/** The specification's B(Cb, Cs): one colour of the result from that of the backdrop and the source, all from 0 to 1. */
export type BlendFunction = (backdrop: number, source: number) => number;

const multiply: BlendFunction = (backdrop, source) => backdrop * source;

const screen: BlendFunction = (backdrop, source) => backdrop + source - backdrop * source;

const hardLight: BlendFunction = (backdrop, source) =>
  source <= 0.5 ? multiply(backdrop, 2 * source) : screen(backdrop, 2 * source - 1);

function colorDodge(backdrop: number, source: number): number {
  if (backdrop <= 0) return 0;
  return source >= 1 ? 1 : Math.min(1, backdrop / (1 - source));
}

function colorBurn(backdrop: number, source: number): number {
  if (backdrop >= 1) return 1;
  return source <= 0 ? 0 : 1 - Math.min(1, (1 - backdrop) / source);
}

function softLight(backdrop: number, source: number): number {
  if (source <= 0.5) return backdrop - (1 - 2 * source) * backdrop * (1 - backdrop);
  const lightest = backdrop <= 0.25 ? ((16 * backdrop - 12) * backdrop + 4) * backdrop : Math.sqrt(backdrop);
  return backdrop + (2 * source - 1) * (lightest - backdrop);
}

export const BLEND_MODES = [
  "normal",
  "multiply",
  "screen",
  "overlay",
  "darken",
  "lighten",
  "color-dodge",
  "color-burn",
  "hard-light",
  "soft-light",
  "difference",
  "exclusion",
] as const;

/** How the colours of an overlay combine with those under it, by the names of CSS's `mix-blend-mode`. */
export type BlendMode = (typeof BLEND_MODES)[number];

/** "normal" has no function here, because it takes the source as it is. */
export const BLEND_FUNCTIONS: Readonly<Record<Exclude<BlendMode, "normal">, BlendFunction>> = {
  multiply,
  screen,
  overlay: (backdrop, source) => hardLight(source, backdrop),
  darken: (backdrop, source) => Math.min(backdrop, source),
  lighten: (backdrop, source) => Math.max(backdrop, source),
  "color-dodge": colorDodge,
  "color-burn": colorBurn,
  "hard-light": hardLight,
  "soft-light": softLight,
  difference: (backdrop, source) => Math.abs(backdrop - source),
  exclusion: (backdrop, source) => backdrop + source - 2 * backdrop * source,
};
