import { type Band, transformPixels } from "@gil-ts/core";

/** Makes the key's colour transparent, and widens narrow grays, which have no form with alpha. */
export function applyColorKey(stored: Band, into: Band, key: readonly number[]): void {
  const opaque = into.pixelFormat.channelList[0].max;
  const scale = opaque / stored.pixelFormat.channelList[0].max;
  const [first, second, third] = key;
  if (key.length === 1) {
    transformPixels(stored, into, ({ gray }) => ({ gray: gray * scale, alpha: gray === first ? 0 : opaque }));
  } else {
    transformPixels(stored, into, ({ red, green, blue }) => {
      return { red, green, blue, alpha: red === first && green === second && blue === third ? 0 : opaque };
    });
  }
}
