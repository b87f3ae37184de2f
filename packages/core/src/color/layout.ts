import { invalidArgument, show } from "../error.js";
import { type ColorSpace, rgb, rgba } from "./color-space.js";

/** A colour space and the order of its colours in memory. */
export interface Layout<Space extends ColorSpace = ColorSpace, Order extends readonly string[] = readonly string[]> {
  readonly name: string;
  readonly colorSpace: Space;
  readonly order: Order;
}

/** Wherever a layout is wanted, a colour space stands for its own order. */
export type LayoutOf<L extends Layout | ColorSpace> = L extends ColorSpace ? Layout<L, L["colors"]> : L;

const layouts = /* @__PURE__ */ new WeakMap<ColorSpace, Map<string, Layout>>();

function nameOf(colorSpace: ColorSpace, order: readonly string[]): string {
  if (order.every((color, index) => color === colorSpace.colors[index])) return colorSpace.name;
  if (colorSpace.extra || (colorSpace.base !== "rgb" && colorSpace.base !== "cmyk"))
    return `${colorSpace.name}(${order.join(",")})`;
  return order.map((color) => (color === "black" ? "k" : color[0])).join("");
}

function layoutIn(colorSpace: ColorSpace, order: readonly string[], name: string): Layout {
  const known = layouts.get(colorSpace) ?? new Map<string, Layout>();
  const key = JSON.stringify(order);
  const layout = known.get(key) ?? Object.freeze({ name, colorSpace, order: [...order] });
  layouts.set(colorSpace, known.set(key, layout));
  return layout;
}

export function createLayout<Space extends ColorSpace, const Order extends readonly Space["colors"][number][]>(
  colorSpace: Space,
  order: Order,
): Layout<Space, Order> {
  const { name, colors } = colorSpace;
  if (order.length !== colors.length || !colors.every((color) => order.includes(color))) {
    throw invalidArgument(`A layout of ${name} must list each of ${colors.join(", ")} once.`);
  }
  // The cache is keyed by exactly what the type says.
  return layoutIn(colorSpace, order, nameOf(colorSpace, order)) as Layout<Space, Order>;
}

/** The layout itself, or a colour space's own order. */
export function asLayout(layout: Layout | ColorSpace): Layout {
  return "order" in layout ? layout : layoutIn(layout, layout.colors, layout.name);
}

/** `asLayout` for a caller's argument, which may be anything. */
export function layoutOf(layout: Layout | ColorSpace): Layout {
  if (typeof layout !== "object" || layout === null || !("order" in layout || "colors" in layout)) {
    throw invalidArgument(`Expected a layout or a colour space, such as bgr or gray, not ${show(layout)}.`);
  }
  return asLayout(layout);
}

export const bgr = /* @__PURE__ */ createLayout(rgb, ["blue", "green", "red"]);
export const bgra = /* @__PURE__ */ createLayout(rgba, ["blue", "green", "red", "alpha"]);
export const argb = /* @__PURE__ */ createLayout(rgba, ["alpha", "red", "green", "blue"]);
export const abgr = /* @__PURE__ */ createLayout(rgba, ["alpha", "blue", "green", "red"]);
