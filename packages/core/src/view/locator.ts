import { invalidArgument, show } from "../error.js";
import { Code } from "../loop/code.js";
import { pixelOf, valuesOf } from "../loop/evaluator.js";
import { generate } from "../loop/generate.js";
import { fitValues, type Pixel } from "../pixel/pixel.js";
import type { PixelFormat } from "../pixel/pixel-format.js";
import { readOnly } from "../source/derived-source.js";
import type { Source } from "../source/source.js";
import { type Frame, type Placement, sourceX, sourceY } from "./frame.js";

/** A relative position, worked out once for the locators of one view. */
export interface Offset {
  readonly sourceX: number;
  readonly sourceY: number;
}

/** A movable reference into a view. It can read past the edges of a subimage, as far as the source goes. */
export interface Locator<F extends PixelFormat = PixelFormat> {
  /** In the view's coordinates. */
  readonly x: number;
  readonly y: number;
  move(dx: number, dy: number): this;
  moveTo(x: number, y: number): this;
  clone(): this;
  /** Whether there is a pixel at this distance. */
  reaches(dx: number, dy: number): boolean;
  /** The pixel here, or at a distance. */
  at(dx?: number, dy?: number): Pixel<F>;
  offset(dx: number, dy: number): Offset;
  atOffset(offset: Offset): Pixel<F>;
}

export interface MutableLocator<F extends PixelFormat = PixelFormat> extends Locator<F> {
  set(dx: number, dy: number, pixel: Pixel<F>): void;
  setOffset(offset: Offset, pixel: Pixel<F>): void;
}

/** Works on any source. Where code may be generated, a subclass for each kind of source replaces `read` and `write`. */
class PlainLocator implements MutableLocator {
  x = 0;
  y = 0;

  constructor(
    readonly source: Source,
    private readonly frame: Frame,
    private readonly mutable: boolean,
  ) {}

  protected read(x: number, y: number): Pixel {
    return pixelOf(this.source.read(x, y), this.source.pixelFormat.colorSpace.colors);
  }

  protected write(x: number, y: number, pixel: Pixel): void {
    const { pixelFormat } = this.source;
    this.source.write(x, y, fitValues(valuesOf(pixel, pixelFormat.colorSpace.colors), pixelFormat));
  }

  private holds(x: number, y: number): boolean {
    return x >>> 0 === x && y >>> 0 === y && x < this.source.width && y < this.source.height;
  }

  private outside(): never {
    throw invalidArgument(
      `The locator at (${show(this.x)}, ${show(this.y)}) has no pixel at that distance. Ask reaches() first.`,
    );
  }

  move(dx: number, dy: number): this {
    return this.moveTo(this.x + dx, this.y + dy);
  }

  moveTo(x: number, y: number): this {
    this.x = x;
    this.y = y;
    return this;
  }

  clone(): this {
    return Object.assign(Object.create(Object.getPrototypeOf(this)), this);
  }

  reaches(dx: number, dy: number): boolean {
    const { frame, x, y } = this;
    return this.holds(sourceX(frame, x + dx, y + dy), sourceY(frame, x + dx, y + dy));
  }

  at(dx = 0, dy = 0): Pixel {
    const x = sourceX(this.frame, this.x + dx, this.y + dy);
    const y = sourceY(this.frame, this.x + dx, this.y + dy);
    return this.holds(x, y) ? this.read(x, y) : this.outside();
  }

  set(dx: number, dy: number, pixel: Pixel): void {
    this.setOffset(this.offset(dx, dy), pixel);
  }

  offset(dx: number, dy: number): Offset {
    const { xStep, yStep } = this.frame;
    return { sourceX: dx * xStep.x + dy * yStep.x + 0, sourceY: dx * xStep.y + dy * yStep.y + 0 };
  }

  atOffset(offset: Offset): Pixel {
    const x = sourceX(this.frame, this.x, this.y) + offset.sourceX;
    const y = sourceY(this.frame, this.x, this.y) + offset.sourceY;
    return this.holds(x, y) ? this.read(x, y) : this.outside();
  }

  setOffset(offset: Offset, pixel: Pixel): void {
    if (!this.mutable) readOnly();
    const x = sourceX(this.frame, this.x, this.y) + offset.sourceX;
    const y = sourceY(this.frame, this.x, this.y) + offset.sourceY;
    if (this.holds(x, y)) this.write(x, y, pixel);
    else this.outside();
  }
}

function subclassFor(source: Source, mutable: boolean, imports: Map<unknown, string>): string {
  const { colors } = source.pixelFormat.colorSpace;
  const cursor = (code: Code) =>
    source.cursor(code, code.hoist("this.source"), { x: "x", y: "y", stepX: "1", stepY: "0" });
  const statements = ({ before, body }: Code) => [...before, ...body].join("\n");
  const [read, write] = [new Code(imports), new Code(imports)];
  read.emit(`return ${read.pixel(cursor(read).load(), colors)};`);
  if (mutable) cursor(write).store(write.values("pixel", colors), true);
  return `class extends ${read.import(PlainLocator)} {
    read(x, y) { ${statements(read)} }
    write(x, y, pixel) { ${statements(write)} }
  }`;
}

const classes = /* @__PURE__ */ new WeakMap<Source, (typeof PlainLocator)[]>();

/** A locator at the view's origin. */
export function createLocator({ source, frame }: Placement, mutable: boolean): MutableLocator {
  const known = classes.get(source) ?? [];
  classes.set(source, known);
  const slot = Number(mutable);
  known[slot] ??=
    generate<typeof PlainLocator>(`locator(${mutable},${source.key})`, (imports) =>
      subclassFor(source, mutable, imports),
    ) ?? PlainLocator;
  return new known[slot](source, frame, mutable);
}
