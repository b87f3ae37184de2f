import { rgb8, rgba8 } from "@gil-ts/core";
import sharp from "sharp";
import { picture } from "../../../test/pictures.js";

/** A test picture, for sharp to write. */
export function waves(width = 60, height = 40, channels: 3 | 4 = 3) {
  return sharp(picture(channels === 3 ? rgb8 : rgba8, width, height).bytes, { raw: { width, height, channels } });
}

export const fileOf = async (name: string, bytes: Uint8Array | Promise<Uint8Array>) => new File([await bytes], name);

/** What sharp makes of a file, in a form that shows briefly when it differs. */
export async function decoded(file: Uint8Array | sharp.Sharp) {
  const { data, info } = await (file instanceof Uint8Array ? sharp(file) : file)
    .raw()
    .toBuffer({ resolveWithObject: true });
  const digest = Buffer.from(await crypto.subtle.digest("SHA-256", data)).toString("hex");
  return { width: info.width, height: info.height, channels: info.channels, digest };
}
