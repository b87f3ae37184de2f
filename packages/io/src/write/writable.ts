import type { CompatibleFormat, FormatTag, PixelFormat, View } from "@gil-ts/core";
import type { TagOf, Tags } from "../options.js";

type EachCompatible<F extends PixelFormat> = F extends unknown ? CompatibleFormat<F> : never;

/** The pixel formats that the tags in `T` can write. */
export type WritableBy<T extends Tags> =
  TagOf<T> extends infer Tag
    ? Tag extends FormatTag<infer _Read, infer _Write, infer F, infer _Details>
      ? EachCompatible<F>
      : never
    : never;

/** What the compiler can tell of a pixel format, even if its type is generic. */
interface Shape<Name extends string, C> {
  readonly colorSpace: { readonly name: Name };
  readonly channels: C;
}

/**
 * A view that the tags can write. For one that they cannot, it is a sentence, which the compiler then shows in place of
 * a page on why the two pixel formats differ. The first branch is never taken, and is there to infer from. The second
 * decides without `T`, so that a caller who is generic over the tags is not left with an undecided type.
 */
export type Writable<T extends Tags, Name extends string, C> = [Name] extends [never]
  ? { readonly pixelFormat: Shape<Name, C> }
  : string extends Name
    ? Accepted<T>
    : [Holds<TagOf<T>, Name, C>] extends [false]
      ? `This file format cannot hold these ${Name} pixels. Use gil(view).write or .encode, which convert them.`
      : Accepted<T>;

type Accepted<T extends Tags> = View & { readonly pixelFormat: WritableBy<NoInfer<T>> };

type Holds<Tag, Name, C> =
  Tag extends FormatTag<infer _Read, infer _Write, infer F, infer _Details> ? Matches<F, Name, C> : never;

type Matches<F, Name, C> =
  F extends Shape<infer Own, infer Channels>
    ? string extends Own | Name
      ? true
      : Own extends Name
        ? Channels extends C
          ? true
          : C extends Channels
            ? true
            : false
        : false
    : never;
