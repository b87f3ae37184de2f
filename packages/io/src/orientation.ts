import { orientedExif } from "@gil-ts/codec";
import {
  type Metadata,
  type MutableView,
  type Orientation,
  type Region,
  type Size,
  transposedMetadata,
  type View,
} from "@gil-ts/core";

/** How to get from the upright picture to the stored one: transpose first, then flip. */
function stepsOf(orientation: Orientation = 1) {
  return {
    transpose: orientation >= 5,
    flipX: [2, 3, 7, 8].includes(orientation),
    flipY: [3, 4, 6, 7].includes(orientation),
  };
}

/** A stored size as it is seen upright, or the other way round. */
export function turnedSize({ width, height }: Size, orientation: Orientation | undefined): Size {
  return stepsOf(orientation).transpose ? { width: height, height: width } : { width, height };
}

/** An upright view, with its pixels in the order in which they are stored. */
export function storedView(view: MutableView, orientation: Orientation | undefined): MutableView {
  const { transpose, flipX, flipY } = stepsOf(orientation);
  let stored = transpose ? view.transposed() : view;
  if (flipX) stored = stored.flippedLeftRight();
  return flipY ? stored.flippedUpDown() : stored;
}

/** Where an upright region lies in a stored image of `size`. */
export function storedRegion(region: Region, size: Size, orientation: Orientation | undefined): Region {
  const { transpose, flipX, flipY } = stepsOf(orientation);
  const { width, height } = turnedSize(region, orientation);
  const [x, y] = transpose ? [region.y, region.x] : [region.x, region.y];
  return { x: flipX ? size.width - x - width : x, y: flipY ? size.height - y - height : y, width, height };
}

/** Stored metadata once its orientation has been applied, so that nothing turns the picture again. */
export function uprightMetadata({ orientation, ...rest }: Metadata): Metadata {
  const { exif } = rest;
  const metadata = exif ? { ...rest, exif: orientedExif({ exif }) } : rest;
  return stepsOf(orientation).transpose ? transposedMetadata(metadata) : metadata;
}

/** A view with the orientation in its metadata applied. It copies nothing. */
export function upright<V extends View>(view: V): ReturnType<V["transposed"]>;
export function upright(view: View): View {
  const { transpose, flipX, flipY } = stepsOf(view.metadata.orientation);
  let turned = flipX ? view.flippedLeftRight() : view;
  if (flipY) turned = turned.flippedUpDown();
  return (transpose ? turned.transposed() : turned).withMetadata(uprightMetadata(view.metadata));
}
